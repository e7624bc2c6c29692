import { isObject, type JsonObject, listOf } from "../json.js";
import { isFlagged, partsOf } from "../schema/parts.js";
import { declaredNames, dependentNames, itemSchemas, keySchema, propertySchemas, requiredNames } from "./members.js";
import { boundsOf } from "./number.js";
import type { Sampler, Spot } from "./sample.js";

const maxOptionalDepth = 5;
const maxCount = 10_000;
/** Such a field points at another page, which a fixed reply does not have. */
export const continuation = /^(next|next_?(page|cursor|token|link|url|page_?token)|cursor|continuation_?token)$/i;

export function sampleObject({ api, make }: Sampler, parts: JsonObject[], spot: Spot): JsonObject {
  const draft = isObject(spot.draft) ? new Map(Object.entries(spot.draft)) : undefined;
  const inside = within(parts, spot);
  const [min, max] = boundsOf(parts, "minProperties", "maxProperties");
  const result = new Map<string, unknown>();

  function add(name: string): void {
    const schemas = propertySchemas(parts, name);
    if (result.has(name) || schemas.includes(false) || isFlagged(api, { allOf: schemas }, "writeOnly")) return;
    const start = draft?.has(name) || !continuation.test(name) ? draft?.get(name) : null;
    result.set(name, make(schemas, { ...inside, name, draft: start }));
  }

  const required = requiredNames(parts);
  const declared = declaredNames(parts);
  const isWanted = (name: string) => {
    if (draft) return draft.has(name) && (!spot.lean || declared.includes(name));
    if (spot.lean || spot.depth >= maxOptionalDepth || continuation.test(name)) return false;
    return !leadsBack(api, propertySchemas(parts, name), inside.enclosing);
  };
  const missing = new Set(required);
  for (const name of [...declared, ...required, ...(draft?.keys() ?? [])]) {
    if (missing.delete(name) || (result.size + missing.size < max && isWanted(name))) add(name);
  }
  for (const name of declared) if (result.size < min) add(name);
  dependentNames(parts, result).forEach(add);

  const keys = keySchema(parts);
  const showsEntry = keys && result.size === 0 && !draft && isWanted("entry");
  const size = Math.min(Math.max(min, showsEntry ? 1 : 0), max, maxCount);
  for (let attempt = 0; result.size < size && attempt < 3 * size; attempt++) {
    add(String(make([keys ?? { type: "string" }], { ...inside, name: "entry", draft: undefined, fresh: true })));
  }
  return Object.fromEntries(result);
}

export function sampleArray({ api, make }: Sampler, parts: JsonObject[], spot: Spot): unknown[] {
  const draft = Array.isArray(spot.draft) ? spot.draft : undefined;
  const inside = within(parts, spot);
  const [min, max] = boundsOf(parts, "minItems", "maxItems");
  const prefixed = Math.max(0, ...parts.map((part) => listOf(part.prefixItems).length));
  const contained = Math.max(0, ...parts.map((part) => (part.contains ? prefixed + Number(part.minContains ?? 1) : 0)));
  const isCut = spot.lean || spot.depth >= maxOptionalDepth || leadsBack(api, itemSchemas(parts, 0), inside.enclosing);
  const wished = draft?.length ?? (isCut ? 0 : prefixed || (spot.depth < 2 ? 2 : 1));
  const length = Math.min(Math.max(wished, Math.min(Math.max(min, contained), maxCount)), max);

  const isUnique = parts.some((part) => part.uniqueItems === true);
  const seen = new Set<string>();
  const items: unknown[] = [];
  for (let attempt = 0; items.length < length && attempt < (isUnique ? 10 * length + 20 : length); attempt++) {
    const schemas = itemSchemas(parts, items.length);
    if (schemas.includes(false)) break;
    const item = make(schemas, { ...inside, draft: draft?.[attempt], fresh: spot.fresh || (attempt > 0 && !draft) });
    if (isUnique && seen.size === seen.add(JSON.stringify(item)).size) continue;
    items.push(item);
  }
  return items;
}

function within(parts: JsonObject[], spot: Spot): Spot {
  const containers = parts.filter((part) => part.properties ?? part.items ?? part.additionalProperties);
  return { ...spot, enclosing: [...spot.enclosing, ...containers], depth: spot.depth + 1 };
}

/** Whether a member has all the makings of something around it. A shared base alone is no circle. */
function leadsBack(api: Sampler["api"], schemas: unknown[], enclosing: JsonObject[]): boolean {
  const containers = partsOf(api, { allOf: schemas }).filter(
    (part) => part.properties ?? part.items ?? part.additionalProperties,
  );
  return containers.length > 0 && containers.every((part) => enclosing.includes(part));
}
