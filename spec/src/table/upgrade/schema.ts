import { isMapping, type Mapping } from "../data.js";
import { DocumentError, describeValue } from "../document-error.js";
import type { Place } from "../pointer.js";

const typeNames = ["string", "number", "integer", "boolean", "array", "object", "null"];
const listKeywords = new Set(["allOf", "anyOf", "oneOf", "enum"]);
const isAnnotation = (key: string) =>
  /^(title|description|default|examples?|deprecated|readOnly|writeOnly|nullable|x-.*)$/.test(key);

/** Refuses the faults that would leave a schema without meaning. */
export function checkSchema(schema: Mapping, place: Place): void {
  const { type, properties } = schema;
  for (const name of Array.isArray(type) ? type : [type]) {
    const known = name === undefined || name === null || name === "file" || typeNames.includes(name);
    if (!known) refuse([...place, "type"], `one of ${typeNames.join(", ")}`, name);
  }
  for (const key in schema) {
    const value = listKeywords.has(key) ? schema[key] : null;
    if (value != null && !Array.isArray(value)) refuse([...place, key], "a list", value);
  }
  if (properties == null) return;
  if (!isMapping(properties)) refuse([...place, "properties"], "a mapping", properties);
  for (const name in properties) {
    const property = properties[name];
    const fits = property === null || typeof property === "boolean" || isMapping(property);
    if (!fits) refuse([...place, "properties", name], "a schema, such as { type: string }", property);
  }
}

function refuse(place: Place, expected: string, value: unknown): never {
  throw new DocumentError(place, `this must be ${expected}, not ${describeValue(value)}.`);
}

/** Rewrites one schema in place as JSON Schema 2020-12. Documents that say 3.1 often keep the old forms too. */
export function upgradeSchema(schema: Mapping, isBefore31: boolean): void {
  if (isBefore31 && typeof schema.$ref === "string") {
    for (const key of Object.keys(schema)) if (key !== "$ref" && !isAnnotation(key)) delete schema[key];
  }
  // Every reference is by now a pointer from the document's root, which these would make a validator misread.
  for (const key of ["id", "$id", "$anchor", "$schema"]) if (key in schema) delete schema[key];
  fillBlanks(schema);
  if (schema.type === "file") Object.assign(schema, { type: "string", format: "binary" });
  if (typeof schema.required === "boolean") delete schema.required;
  if (typeof schema.discriminator === "string") schema.discriminator = { propertyName: schema.discriminator };
  upgradeBound(schema, "exclusiveMinimum", "minimum");
  upgradeBound(schema, "exclusiveMaximum", "maximum");
  if (Array.isArray(schema.items)) {
    Object.assign(schema, { prefixItems: schema.items, items: schema.additionalItems ?? true });
    delete schema.additionalItems;
  }
  const nullable = schema.nullable ?? schema["x-nullable"];
  if ("nullable" in schema) delete schema.nullable;
  if ("x-nullable" in schema) delete schema["x-nullable"];
  if (nullable === true) allowNull(schema);
}

/** YAML reads `type: null`, and a key with nothing after it, as null. */
function fillBlanks(schema: Mapping): void {
  if (schema.type === null) schema.type = "null";
  if (Array.isArray(schema.type)) schema.type = schema.type.map(String);
  for (const key in schema) {
    if (schema[key] === null && key !== "const" && !isAnnotation(key)) delete schema[key];
  }
  const { properties } = schema;
  if (isMapping(properties)) for (const name in properties) properties[name] ??= {};
}

function upgradeBound(schema: Mapping, exclusive: string, inclusive: string): void {
  if (typeof schema[exclusive] !== "boolean") return;
  if (schema[exclusive] && inclusive in schema) {
    schema[exclusive] = schema[inclusive];
    delete schema[inclusive];
  } else {
    delete schema[exclusive];
  }
}

/** Takes `nullable` as authors mean it: beside a reference, a composition or an enum too, where 3.0.3 ignores it. */
function allowNull(schema: Mapping): void {
  if (["$ref", "allOf", "anyOf", "oneOf", "not", "const"].some((key) => key in schema)) {
    const rules = Object.entries(schema).filter(([key]) => !isAnnotation(key));
    for (const [key] of rules) delete schema[key];
    schema.anyOf = [Object.fromEntries(rules), { type: "null" }];
    return;
  }
  if (schema.type !== undefined) schema.type = [...new Set([schema.type, "null"].flat())];
  if (Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum = [...schema.enum, null];
}
