import type { Api } from "@evenkeel/spec/table";
import type { Problem } from "../../engine/backend.js";
import { entriesOf, isObject } from "../json.js";
import { outline } from "../request/coerce.js";
import { typeOfValue } from "../schema/parts.js";

const titles: Record<number, string> = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  408: "Request Timeout",
  409: "Conflict",
  412: "Precondition Failed",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

export const titleOf = (status: number) => titles[status] ?? (status < 500 ? "Request Refused" : "Server Error");

export function summarize(status: number, problems: Problem[]): string {
  return problems.map(({ message }) => message).join(" ") || titleOf(status);
}

const isMessage = /^(error)?(message|msg|detail|details|description|reason|text|summary|error|errors|messages|)$/;
const isField = /^(field|fieldname|param|parameter|property|path|loc|location|pointer|target)$/;
const isList = /error|detail|violation|invalid|problem|issue|message|field|cause|^$/;
const isNested = /error|fault|status|source|detail|^$/;

/**
 * Puts problems into an error's schema, or its example, by what the fields are called. The result is a draft:
 * what it gets wrong or leaves out is then mended against the schema.
 */
export function draftEnvelope(api: Api, root: unknown, rootExample: unknown, status: number, all: Problem[]): unknown {
  function draft(schema: unknown, example: unknown, field: string, problems: Problem[], depth: number): unknown {
    const { types, properties, items, additional } = outline(api, schema);
    const is = (type: string) =>
      types.size > 0 ? types.has(type) : example !== undefined && typeOfValue(example) === type;
    const name = field.toLowerCase().replace(/[^a-z]/g, "");
    const [first] = problems;
    if (depth > 5) return undefined;

    if (is("array")) {
      if (isField.test(name)) return first?.field?.split(".");
      if (!isList.test(name)) return example;
      if (depth > 2 && problems !== all) return undefined;
      const itemExample = Array.isArray(example) ? example[0] : undefined;
      return problems.map((problem) => draft(items, itemExample, "", [problem], depth + 1) ?? problem);
    }
    if (is("object")) {
      if (!isNested.test(name) && !isList.test(name)) return example;
      // Laravel and Rails list messages under the names of the fields.
      if (properties.size === 0 && outline(api, additional).types.has("array")) {
        return Object.fromEntries(problems.map((problem) => [problem.field ?? "base", [problem.message]]));
      }
      const examples = new Map(entriesOf(example));
      const names = new Set([...properties.keys(), ...examples.keys()]);
      if (names.size === 0) return { message: summarize(status, problems) };
      const hasMessage = [...names].some((other) => /message|detail|description/i.test(other));
      const members = [...names].map((key) => {
        const role =
          key === "title" && !hasMessage ? "message" : key === "error" && hasMessage && isText(key) ? "code" : key;
        return [key, draft(properties.get(key), examples.get(key), role, problems, depth + 1)];
      });
      return Object.fromEntries(members.filter(([, value]) => value !== undefined));

      function isText(key: string): boolean {
        return !outline(api, properties.get(key)).types.has("object") && !isObject(examples.get(key));
      }
    }
    if (is("boolean")) return /^(ok|success)$/.test(name) ? false : example;
    const isNumber = is("integer") || is("number");
    if (/^(http)?status(code)?$/.test(name)) return isNumber ? status : (example ?? String(status));
    if (/^(error)?code$/.test(name)) return example ?? (isNumber ? status : first?.code);
    if (isNumber) return example;
    if (isMessage.test(name)) return summarize(status, problems);
    if (isField.test(name))
      return name === "pointer" && first?.field ? `/${first.field.replaceAll(".", "/")}` : first?.field;
    if (name === "type")
      return example ?? (depth === 1 && outline(api, root).properties.has("title") ? "about:blank" : first?.code);
    return name === "title" ? (example ?? titleOf(status)) : example;
  }
  return draft(root, rootExample, "", all, 0);
}
