import { addUnique, isMapping, type Mapping, maxDepth } from "./data.js";
import { formatPointer, type Place, parsePointer, reach, valueAt } from "./pointer.js";
import { type Visit, walk } from "./walk.js";

/** A reference where it is written: `holder[key]` is its text. */
export interface Reference {
  holder: Mapping;
  /** `$ref`, or a key of a discriminator's mapping. */
  key: string;
  /** The kind of part that it must point at. */
  kind: string;
  place: Place;
}

/**
 * The references in one part of a file, and in the parts of that file which they lead to.
 * Those that go by `$id` or `$anchor`, or through another reference, are rewritten as direct pointers.
 */
export function findReferences(
  file: unknown,
  start: { kind: string; place: Place },
  seen: Set<unknown>,
  visit?: Visit,
): Reference[] {
  const found: Reference[] = [];
  const named = new Map<string, string>();
  const collect: Visit = (node, kind, place) => {
    visit?.(node, kind, place);
    if (typeof node.$ref === "string") found.push({ holder: node, key: "$ref", kind, place: [...place] });
    if (kind !== "schema") return;
    if (typeof node.$anchor === "string") named.set(`#${node.$anchor}`, formatPointer(place));
    if (typeof node.$id === "string") named.set(node.$id, formatPointer(place));
    if (isMapping(node.discriminator)) found.push(...mappedReferences(node.discriminator, place));
  };
  walk(valueAt(file, start.place), start.kind, start.place, seen, collect);

  const direct = new Map<string, string>();
  // The list grows as targets outside the usual places are walked.
  for (const { holder, key, kind, place } of found) {
    const written = holder[key] as string;
    const ref = named.size === 0 ? written : (named.get(written) ?? inScope(file, written, place) ?? written);
    if (!direct.has(ref)) {
      direct.set(ref, straighten(file, ref));
      const target = parsePointer(direct.get(ref) as string);
      if (target) walk(valueAt(file, target), kind, target, seen, collect);
    }
    if (direct.get(ref) !== written) holder[key] = direct.get(ref);
  }
  return found;
}

/** Bundlers write pointers that pass through another reference. One that leads nowhere stays as it is. */
function straighten(file: unknown, ref: string): string {
  let place = parsePointer(ref);
  for (let hops = 0; place && hops < maxDepth; hops++) {
    const { node, rest } = reach(file, place);
    if (rest.length === 0) return hops === 0 ? ref : formatPointer(place);
    const next = isMapping(node) && typeof node.$ref === "string" ? parsePointer(node.$ref) : undefined;
    place = next && [...next, ...rest];
  }
  return ref;
}

/** Inside a schema with an `$id`, a pointer starts from that schema. */
function inScope(file: unknown, ref: string, place: Place): string | undefined {
  const scope = place
    .map((_, index) => place.slice(0, index + 1))
    .findLast((keys) => typeof valueAt(file, [...keys, "$id"]) === "string");
  const pointer = parsePointer(ref);
  if (!scope || !pointer?.length) return undefined;
  const target = [...scope, ...pointer];
  return valueAt(file, target) === undefined ? undefined : formatPointer(target);
}

function mappedReferences({ mapping }: Mapping, owner: Place): Reference[] {
  if (!isMapping(mapping)) return [];
  const place = [...owner, "discriminator", "mapping"];
  // Any other value is the bare name of a schema.
  const keys = Object.keys(mapping).filter((key) => isReference(mapping[key]));
  return keys.map((key) => ({ holder: mapping, key, kind: "schema", place }));
}

function isReference(value: unknown): boolean {
  return typeof value === "string" && /[#/]|\.(ya?ml|json)$/i.test(value);
}

/** Adds a schema to the document's named ones, and returns the reference to it. */
export function addSchema(document: Mapping, wantedName: string, schema: unknown): string {
  const section = document.swagger === undefined ? ["components", "schemas"] : ["definitions"];
  let table = document;
  for (const key of section) {
    if (!isMapping(table[key])) table[key] = {};
    table = table[key] as Mapping;
  }
  return formatPointer([...section, addUnique(table, wantedName.replace(/[^\w.-]/g, "_"), schema)]);
}
