// Reads a document with none of our code, and judges replies with another validator than the mock's.
import { Validator } from "@cfworker/json-schema";

const at = (document, ref) =>
  ref
    .split("/")
    .slice(1)
    .reduce((part, key) => part[decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~")], document);
const resolve = (document, part) => (part?.$ref ? resolve(document, at(document, part.$ref)) : part);

/** Each GET operation that declares a JSON schema for a success: a request for it, and a judge of the reply. */
export function probesFor(document) {
  return Object.entries(document.paths).flatMap(([template, { get, parameters = [] }]) => {
    const schemaFor = (status) => {
      const response = resolve(document, get.responses[status]);
      return response?.schema ?? response?.content?.["application/json"]?.schema;
    };
    const status = Object.keys(get?.responses ?? {}).find((code) => code.startsWith("2"));
    if (!status || !schemaFor(status)) return [];

    let path = template;
    const query = new URLSearchParams();
    const headers = { accept: "application/json", authorization: "Bearer token" };
    for (const scheme of Object.values(document.components?.securitySchemes ?? {})) {
      if (scheme.type === "apiKey" && scheme.in === "header") headers[scheme.name.toLowerCase()] ??= "key";
      if (scheme.type === "apiKey" && scheme.in === "query") query.set(scheme.name, "key");
    }
    for (const parameter of [...parameters, ...(get.parameters ?? [])].map((one) => resolve(document, one))) {
      if (!parameter.required) continue;
      const value = valueFor(document, parameter.schema ?? parameter);
      if (parameter.in === "path") path = path.replace(`{${parameter.name}}`, encodeURIComponent(value));
      if (parameter.in === "query") query.set(parameter.name, value);
      if (parameter.in === "header") headers[parameter.name.toLowerCase()] = value;
    }
    const isValid = (sent, body) =>
      Boolean(schemaFor(sent)) && new Validator(standalone(document, schemaFor(sent)), "2020-12").validate(body).valid;
    return [{ template, url: `${path}${query.size > 0 ? `?${query}` : ""}`, headers, isValid }];
  });
}

const byFormat = {
  uuid: "3f2b8c1e-7a4d-4e6b-9c0a-5d1e2f3a4b5c",
  date: "2024-05-06",
  "date-time": "2024-05-06T07:08:09Z",
};

function valueFor(document, reference) {
  const schema = resolve(document, reference);
  const inner = schema.items ?? schema.oneOf?.[0] ?? schema.anyOf?.[0];
  if (inner) return valueFor(document, inner);
  if (schema.enum) return String(schema.enum[0]);
  if (schema.type === "integer" || schema.type === "number") return String(schema.minimum ?? 1);
  if (schema.type === "boolean") return "true";
  const texts = ["abc".padEnd(schema.minLength ?? 0, "a"), "1.2.3", `sha256:${"a".repeat(64)}`];
  return byFormat[schema.format] ?? texts.find((text) => new RegExp(schema.pattern ?? "").test(text)) ?? texts[0];
}

/** Plain JSON Schema, with what it refers to under `$defs` and `nullable` spelled out. */
function standalone(document, root) {
  const names = new Map();
  const $defs = {};
  function convert(schema) {
    if (typeof schema !== "object") return schema;
    const { $ref, nullable, example, examples, discriminator, xml, ...rest } = schema;
    for (const key of ["items", "additionalProperties", "not"]) if (rest[key]) rest[key] = convert(rest[key]);
    for (const key of ["allOf", "anyOf", "oneOf"]) if (rest[key]) rest[key] = rest[key].map(convert);
    if (rest.properties) {
      rest.properties = Object.fromEntries(Object.entries(rest.properties).map(([name, one]) => [name, convert(one)]));
    }
    if ($ref && !names.has($ref)) {
      names.set($ref, `s${names.size}`);
      $defs[names.get($ref)] = convert(at(document, $ref));
    }
    if ($ref) rest.$ref = `#/$defs/${names.get($ref)}`;
    return nullable || schema["x-nullable"] ? { anyOf: [{ type: "null" }, rest] } : rest;
  }
  return { allOf: [convert(root)], $defs };
}
