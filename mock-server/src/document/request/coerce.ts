import type { Api } from "@evenkeel/spec/table";
import { isObject, type JsonObject } from "../json.js";
import { oncePer } from "../once.js";
import { type Outline, outlineOf } from "../schema/parts.js";

const outlinesOf = oncePer((api: Api) => oncePer((schema: JsonObject) => outlineOf(api, schema)));
const anything = {};

export function outline(api: Api, schema: unknown): Outline {
  return outlinesOf(api)(isObject(schema) ? schema : anything);
}

/** Gives text the types that its schema asks for. What does not fit stays text, for validation to report. */
export function coerce(api: Api, schema: unknown, value: unknown): unknown {
  const { types, items, properties, additional } = outline(api, schema);
  if (Array.isArray(value)) return value.map((item) => coerce(api, items, item));
  if (isObject(value)) {
    const entries = Object.entries(value);
    // `tags[0]=a&tags[1]=b`
    if (types.has("array") && entries.every(([key]) => /^\d+$/.test(key)))
      return coerce(api, schema, Object.values(value));
    return Object.fromEntries(
      entries.map(([key, text]) => [key, coerce(api, properties.get(key) ?? additional, text)]),
    );
  }
  if (typeof value !== "string") return value;
  if ((types.has("integer") || types.has("number")) && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value)) {
    const number = Number(value);
    if (Number.isSafeInteger(number) || (Number.isFinite(number) && !types.has("string"))) return number;
  }
  if (types.has("boolean") && (value === "true" || value === "false")) return value === "true";
  if (types.has("string")) return value;
  if (types.has("null") && (value === "" || value === "null")) return null;
  return types.has("array") && !isObject(outline(api, items).items) ? [coerce(api, items, value)] : value;
}
