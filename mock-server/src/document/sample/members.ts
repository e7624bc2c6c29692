import { entriesOf, isObject, type JsonObject, listOf } from "../json.js";
import { toRegExp } from "../schema/parts.js";

/** The schemas that apply to one property of an object. A `false` among them forbids it. */
export function propertySchemas(parts: JsonObject[], name: string): unknown[] {
  const schemas = parts.flatMap((part) => {
    const own = entriesOf(part.patternProperties).flatMap(([pattern, schema]) =>
      toRegExp(pattern).test(name) ? [schema] : [],
    );
    if (isObject(part.properties) && Object.hasOwn(part.properties, name)) own.push(part.properties[name]);
    return own.length > 0 || part.additionalProperties === undefined ? own : [part.additionalProperties];
  });
  return schemas.length > 0 ? schemas : parts.flatMap((part) => part.unevaluatedProperties ?? []);
}

/** The schemas that apply to one item of an array. The earliest free items serve `contains`. */
export function itemSchemas(parts: JsonObject[], index: number): unknown[] {
  return parts.flatMap((part) => {
    const prefix = listOf(part.prefixItems);
    if (index < prefix.length) return [prefix[index]];
    const contained = index < prefix.length + Number(part.minContains ?? 1) ? part.contains : undefined;
    return [part.items, contained].filter((schema) => schema !== undefined);
  });
}

export function declaredNames(parts: JsonObject[]): string[] {
  return parts.flatMap((part) => (isObject(part.properties) ? Object.keys(part.properties) : []));
}

export function requiredNames(parts: JsonObject[]): string[] {
  return parts.flatMap((part) => listOf(part.required).map(String));
}

/** The properties that must come with those that are there. */
export function dependentNames(parts: JsonObject[], present: Map<string, unknown>): string[] {
  return parts
    .flatMap((part) => entriesOf(part.dependentRequired))
    .flatMap(([name, needed]) => (present.has(name) ? listOf(needed).map(String) : []));
}

/** A schema for the names of a map's entries, or undefined where the object is no map. */
export function keySchema(parts: JsonObject[]): JsonObject | undefined {
  const [pattern] = parts.flatMap((part) => entriesOf(part.patternProperties))[0] ?? [];
  const names = parts.flatMap((part) => part.propertyNames ?? []);
  const isMap = pattern !== undefined || parts.some((part) => isObject(part.additionalProperties));
  return isMap || names.length > 0 ? { type: "string", pattern, allOf: names } : undefined;
}
