import type { Mapping } from "../data.js";
import type { Part } from "../part.js";
import { methods } from "../walk.js";
import { convertBody, convertParameter, convertResponse } from "./swagger-messages.js";

/** A Swagger 2.0 document in the layout of OpenAPI 3. Shared parameters and responses are written out in place. */
export function fromSwagger(root: Part): Mapping {
  const moved = "swagger host basePath schemes consumes produces definitions parameters responses securityDefinitions";
  return {
    ...without(root, moved),
    servers: convertServers(root),
    paths: root.get("paths").record((item) => (item.key.startsWith("x-") ? item.value : convertPath(item, root))),
    components: {
      schemas: root.get("definitions").fields,
      securitySchemes: root.get("securityDefinitions").record(convertSecurityScheme),
    },
  };
}

function convertServers(root: Part): Mapping[] {
  const [host, basePath = ""] = [root.get("host"), root.get("basePath")].map((part) =>
    part.present ? part.text() : undefined,
  );
  const prefix = basePath.replace(/^\/?/, "/").replace(/\/$/, "");
  if (!host) return prefix ? [{ url: prefix }] : [];
  const schemes = texts(root.get("schemes"));
  // The first server is the client's default, and a token should not travel in the clear.
  const ordered = schemes.length === 0 || schemes.includes("https") ? new Set(["https", ...schemes]) : schemes;
  return [...ordered].map((scheme) => ({ url: `${scheme}://${host}${prefix}` }));
}

function convertPath(declared: Part, root: Part): Mapping {
  const item = declared.resolved();
  const operations = item.children().filter((child) => methods.includes(child.key) && child.present);
  return {
    ...without(item, "parameters"),
    ...Object.fromEntries(operations.map((operation) => [operation.key, convertOperation(operation, item, root)])),
  };
}

function convertOperation(operation: Part, item: Part, root: Part): Mapping {
  const mediaTypes = (key: string) => texts((operation.get(key).present ? operation : root).get(key));
  const all = [item, operation].flatMap((owner) => owner.get("parameters").items());
  const parameters = all.map((parameter) => parameter.resolved());
  const located = (...locations: string[]) =>
    parameters.filter((one) => locations.includes(one.get("in").oneOf("path", "query", "header", "body", "formData")));
  const requestBody = convertBody(located("body").at(-1), located("formData"), mediaTypes("consumes"));
  return {
    ...without(operation, "consumes produces schemes"),
    parameters: located("path", "query", "header").map(convertParameter),
    ...(requestBody && { requestBody }),
    responses: operation
      .get("responses")
      .record((one) =>
        one.key.startsWith("x-") ? one.value : convertResponse(one.resolved(), mediaTypes("produces")),
      ),
  };
}

function convertSecurityScheme(scheme: Part): Mapping {
  const type = scheme.get("type").oneOf("basic", "apiKey", "oauth2", "http");
  const { flow, scopes, authorizationUrl, tokenUrl } = scheme.fields;
  if (type === "apiKey") scheme.get("in").oneOf("header", "query");
  if (type === "basic") return { ...scheme.fields, type: "http", scheme: "basic" };
  if (type !== "oauth2") return scheme.fields;
  const name = flow === "application" ? "clientCredentials" : flow === "accessCode" ? "authorizationCode" : flow;
  return { type, flows: { [typeof name === "string" ? name : "implicit"]: { authorizationUrl, tokenUrl, scopes } } };
}

function texts(list: Part): string[] {
  return list.items().map((item) => item.text());
}

function without(part: Part, keys: string): Mapping {
  const dropped = keys.split(" ");
  return Object.fromEntries(Object.entries(part.fields).filter(([key]) => !dropped.includes(key)));
}
