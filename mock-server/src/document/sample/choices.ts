import type { Api } from "@evenkeel/spec/table";
import { isObject, type JsonObject, listOf } from "../json.js";
import { impliedTypes, outlineOf, partsOf, tagsOf, typesOf } from "../schema/parts.js";

/** A `oneOf`, an `anyOf` or an `if`. Each option is the schemas that it adds to the value. */
export interface Choice {
  /** Identifies it, so that it is made once for a value. */
  source: unknown;
  options: unknown[][];
  /** For a `oneOf` whose branches overlap: options that also break the other branches. */
  exclusive?: () => unknown[][];
}

/** The first choice that is still open. Options that end a circle come first, and null last. */
export function openChoice(
  api: Api,
  parts: JsonObject[],
  made: unknown[],
  enclosing: JsonObject[],
): Choice | undefined {
  const rank = (branch: unknown) => {
    const own = partsOf(api, branch);
    if (isObject(branch) && parts.includes(own[1] ?? branch)) return 0;
    if (own.some((part) => enclosing.includes(part))) return 3;
    return [...outlineOf(api, branch).types].join() === "null" ? 2 : 1;
  };
  for (const part of parts) {
    const source = [part.oneOf, part.anyOf].find((branches) => listOf(branches).length > 0 && !made.includes(branches));
    if (source) {
      const branches = listOf(source).toSorted((a, b) => rank(a) - rank(b));
      const tagged = branches.flatMap((branch) => tagOf(part.discriminator, branch).map((tag) => [branch, tag]));
      const exclusive = () => branches.map((branch) => [branch, ...spoilers(api, branch, branches)]);
      return { source, options: [...tagged, ...branches.map((branch) => [branch])], exclusive };
    }
    if (part.if && !made.includes(part)) return { source: part, options: [[part.if, part.then], [part.else]] };
  }
  return undefined;
}

/** For each other branch, a null in a property that only that branch describes, and describes as not null. */
function spoilers(api: Api, branch: unknown, branches: unknown[]): JsonObject[] {
  const own = outlineOf(api, branch).properties;
  return branches.flatMap((other) => {
    const [name] =
      [...outlineOf(api, other).properties].find(([key, schema]) => {
        const { types } = outlineOf(api, schema);
        return !own.has(key) && types.size > 0 && !types.has("null");
      }) ?? [];
    return name === undefined ? [] : [{ required: [name], properties: { [name]: { const: null } } }];
  });
}

function tagOf(discriminator: unknown, branch: unknown): JsonObject[] {
  if (!isObject(discriminator)) return [];
  const name = String(discriminator.propertyName);
  const tags = tagsOf(discriminator, branch).slice(0, 1);
  return tags.map((tag) => ({ required: [name], properties: { [name]: { const: tag } } }));
}

/** The types that every part allows, or else those that any of them hints at. */
export function allowedTypes(parts: JsonObject[]): string[] {
  const named = parts.map(typesOf).filter((types) => types !== undefined);
  if (named.length === 0) return parts.flatMap(impliedTypes);
  const allows = (types: string[], type: string) =>
    types.includes(type) || (type === "integer" && types.includes("number"));
  return named.flat().filter((type) => named.every((types) => allows(types, type)));
}
