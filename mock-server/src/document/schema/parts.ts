import { type Api, InputError, resolvePointer } from "@evenkeel/spec/table";
import { entriesOf, isObject, type JsonObject, listOf } from "../json.js";

export function targetOf(api: Api, ref: string): unknown {
  const target = resolvePointer(api.document, ref);
  if (target === undefined) throw new InputError(`The reference ${ref} leads nowhere.`);
  return target;
}

/** A schema and all that apply to the same value through `$ref` and the given keywords. */
export function partsOf(api: Api, schema: unknown, keywords = ["allOf"], found = new Set<JsonObject>()): JsonObject[] {
  const visit = (part: unknown): void => {
    if (!isObject(part) || found.has(part)) return;
    found.add(part);
    if (typeof part.$ref === "string") visit(targetOf(api, part.$ref));
    for (const keyword of keywords) listOf(part[keyword]).forEach(visit);
  };
  visit(schema);
  return [...found];
}

export function isFlagged(api: Api, schema: unknown, flag: "readOnly" | "writeOnly"): boolean {
  return partsOf(api, schema).some((part) => part[flag] === true);
}

/** What a value may look like under any branch of its schema: enough to read it from text, not to judge it. */
export interface Outline {
  types: Set<string>;
  properties: Map<string, unknown>;
  additional: unknown;
  items: unknown;
}

export function outlineOf(api: Api, schema: unknown): Outline {
  const outline: Outline = { types: new Set(), properties: new Map(), additional: undefined, items: undefined };
  for (const part of partsOf(api, schema, ["allOf", "oneOf", "anyOf"])) {
    for (const type of typesOf(part) ?? impliedTypes(part)) outline.types.add(type);
    for (const [name, property] of entriesOf(part.properties)) {
      const earlier = outline.properties.get(name);
      outline.properties.set(name, earlier ? { anyOf: [earlier, property] } : property);
    }
    outline.additional ??= part.additionalProperties;
    outline.items ??= part.items;
  }
  return outline;
}

/** The types that a schema names. */
export function typesOf({ type }: JsonObject): string[] | undefined {
  return type === undefined ? undefined : [type].flat().map(String);
}

/** The types that a schema with no `type` was written for. */
export function impliedTypes(schema: JsonObject): string[] {
  const values = "const" in schema ? [schema.const] : listOf(schema.enum);
  if (values.length > 0) return values.map(typeOfValue);
  if (schema.properties || schema.additionalProperties || Array.isArray(schema.required)) return ["object"];
  if (schema.items || schema.prefixItems) return ["array"];
  return "minimum" in schema || "maximum" in schema ? ["number"] : [];
}

export function typeOfValue(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

/** Many documents hold patterns, such as `[\w-.]`, that are legal only without the `u` flag. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

/** The values of a discriminator's property that select a branch. */
export function tagsOf(discriminator: JsonObject, branch: unknown): string[] {
  if (!isObject(branch) || typeof branch.$ref !== "string") return [];
  const name = branch.$ref.slice(branch.$ref.lastIndexOf("/") + 1);
  const mapped = entriesOf(discriminator.mapping).filter(([, target]) => target === branch.$ref || target === name);
  return mapped.length > 0 ? mapped.map(([tag]) => tag) : [name];
}
