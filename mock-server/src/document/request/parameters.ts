import type { Api, Operation, Parameter } from "@evenkeel/spec/table";
import type { MockRequest, Problem } from "../../engine/backend.js";
import { type JsonObject, parseJson } from "../json.js";
import { essenceOf, isJsonType } from "../media-type.js";
import { checkFor } from "../schema/check.js";
import { coerce } from "./coerce.js";
import { type Fields, parseCookies, parseQuery } from "./fields.js";
import { fromFields, fromText } from "./styles.js";

/** Reads and checks every declared parameter. Undeclared ones are ignored. */
export function readParameters(
  api: Api,
  operation: Operation,
  request: MockRequest,
  pathParams: Record<string, string>,
): { path: JsonObject; query: JsonObject; problems: Problem[] } {
  const found = { path: [] as [string, unknown][], query: [] as [string, unknown][] };
  const problems: Problem[] = [];
  let query: Fields | undefined;

  function read(parameter: Parameter): unknown {
    const spelling = parameter.mediaType ? { ...parameter, schema: undefined } : parameter;
    if (parameter.in === "query" || parameter.in === "cookie") {
      query ??= parseQuery(request.query);
      const fields = parameter.in === "query" ? query : parseCookies(request.headers.cookie);
      return fields.size > 0 ? fromFields(api, spelling, fields, namesIn(api, operation)) : undefined;
    }
    const text = parameter.in === "path" ? pathParams[parameter.name] : request.headers[parameter.name.toLowerCase()];
    return typeof text === "string" ? fromText(api, spelling, text) : undefined;
  }

  for (const parameter of operation.parameters) {
    const { name, schema, mediaType } = parameter;

    if (parameter.in === "path" && !Object.hasOwn(pathParams, name)) continue;
    let value = read(parameter);
    if (value === undefined) {
      const message = `The ${parameter.in} parameter ${name} is required.`;
      if (parameter.required) problems.push({ code: "required", message, field: name });
      continue;
    }
    // The draft sends an idempotency key as a quoted string.
    if (name === operation.idempotencyHeader) value = unquote(String(value));
    try {
      value = mediaType && isJsonType(essenceOf(mediaType)) ? parseJson(String(value)) : coerce(api, schema, value);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      problems.push({ code: "type", message: `${name} must be JSON.`, field: name });
      continue;
    }
    problems.push(...checkFor(api, "request")(schema, value, name));
    if (parameter.in === "path" || parameter.in === "query") found[parameter.in].push([name, value]);
  }
  return { path: Object.fromEntries(found.path), query: Object.fromEntries(found.query), problems };
}

export function unquote(text: string): string {
  return text.replace(/^"(.*)"$/s, "$1");
}

function namesIn(api: Api, operation: Operation): Set<string> {
  const keys = Object.values(api.securitySchemes).flatMap((scheme) => (scheme.type === "apiKey" ? [scheme] : []));
  return new Set([...operation.parameters, ...keys].map(({ name }) => name));
}
