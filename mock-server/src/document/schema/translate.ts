import type { Api } from "@evenkeel/spec/table";
import { entriesOf, isObject, type JsonObject, listOf } from "../json.js";
import type { Deferrer } from "./keywords.js";
import { isFlagged, partsOf, tagsOf, targetOf } from "./parts.js";

/**
 * Whose value is judged. A request may leave out what is `readOnly`, and a response must leave out what is
 * `writeOnly`. What we generate must also satisfy validators that ignore a `discriminator`.
 */
export type Side = "request" | "response" | "generated";

const copied = new Set(
  `type const enum format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf
  minItems maxItems uniqueItems minContains maxContains minProperties maxProperties dependentRequired`.split(/\s+/),
);
const sameValue = new Set(["not", "if", "then", "else"]);
const branches = new Set(["allOf", "anyOf", "oneOf"]);
const child = new Set(
  "items contains additionalProperties propertyNames unevaluatedProperties unevaluatedItems".split(" "),
);

/**
 * Rewrites a document's schema as plain JSON Schema for Ajv, with no references. A nested schema that leads to
 * others goes to `defer`, so that only what a value really reaches is ever compiled, and circles need no care.
 */
export function translate(api: Api, root: unknown, side: Side, defer: Deferrer): unknown {
  const withheld = (schema: unknown) => isFlagged(api, schema, side === "request" ? "readOnly" : "writeOnly");

  function nested(schema: unknown): unknown {
    const leadsOn =
      isObject(schema) && (schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.properties);
    return leadsOn ? defer.value(schema) : inPlace(schema, [], []);
  }

  /** The names stay where they are, as `additionalProperties` and its kin look for them. */
  function properties(map: unknown): JsonObject {
    const all = entriesOf(map);
    const isAllowed = (schema: unknown) => schema !== false && (side === "request" || !withheld(schema));
    const described = all.filter((entry): entry is [string, JsonObject] => isObject(entry[1]) && isAllowed(entry[1]));
    const names = Object.fromEntries(all.map(([name, schema]) => [name, isAllowed(schema)]));
    return { properties: names, ...defer.properties(described) };
  }

  function inPlace(schema: unknown, enclosing: unknown[], excused: string[]): unknown {
    // A parent that lists its children, which each extend the parent, comes round to itself.
    if (!isObject(schema) || enclosing.includes(schema)) return schema !== false;
    const optional = partsOf(api, schema)
      .flatMap((part) => entriesOf(part.properties))
      .filter(([, property]) => withheld(property))
      .map(([name]) => name)
      .concat(excused);
    const same = (part: unknown) => inPlace(part, [...enclosing, schema], optional);
    const each = (map: unknown, change: (part: unknown) => unknown) =>
      Object.fromEntries(entriesOf(map).map(([name, part]) => [name, change(part)]));

    const result: JsonObject = {};
    for (const [keyword, value] of Object.entries(schema)) {
      if (copied.has(keyword)) result[keyword] = value;
      else if (sameValue.has(keyword)) result[keyword] = same(value);
      else if (branches.has(keyword)) result[keyword] = listOf(value).map(same);
      else if (keyword === "prefixItems") result[keyword] = listOf(value).map(nested);
      else if (child.has(keyword)) result[keyword] = nested(value);
      else if (keyword === "patternProperties") result[keyword] = each(value, nested);
      else if (keyword === "dependentSchemas") result[keyword] = each(value, same);
      else if (keyword === "properties") Object.assign(result, properties(value));
      else if (keyword === "required") result[keyword] = listOf(value).filter((name) => !optional.includes(`${name}`));
    }
    if (side !== "generated") dispatch(schema, result);
    if (typeof schema.$ref === "string") result.allOf = [same(targetOf(api, schema.$ref)), ...listOf(result.allOf)];
    return result;
  }

  return inPlace(root, [], []);
}

/** Lets a discriminator pick the branch, so that the problems are those of the branch that was meant. */
function dispatch(schema: JsonObject, result: JsonObject): void {
  const { discriminator } = schema;
  const keyword = schema.oneOf ? "oneOf" : "anyOf";
  if (!isObject(discriminator) || typeof discriminator.propertyName !== "string" || !schema[keyword]) return;
  const name = discriminator.propertyName;
  const tagged = (tags: string[]) => ({ type: "object", required: [name], properties: { [name]: { enum: tags } } });
  const translated = listOf(result[keyword]);
  const tags = listOf(schema[keyword]).map((branch) => tagsOf(discriminator, branch));
  if (tags.flat().length === 0) return;
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  const cases = tags.flatMap((own, index) => (own.length > 0 ? [{ if: tagged(own), then: translated[index] }] : []));
  result.allOf = [...listOf(result.allOf), ...cases, { if: tagged(tags.flat()), else: { [keyword]: translated } }];
  delete result[keyword];
}
