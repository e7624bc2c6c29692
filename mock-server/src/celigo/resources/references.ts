import type { JsonObject } from "../../document/json.js";
import { oncePer } from "../../document/once.js";
import type { Problem } from "../../engine/backend.js";
import { valuesAt } from "../fields.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";
import type { Resource, Write } from "./resource.js";

type Patterns = Record<string, string>;

const rulesOf = oncePer((patterns: Patterns) =>
  Object.entries(patterns).map(([pattern, target]) => ({ pattern, target, root: pattern.split(".")[0] as string })),
);

function referencesIn(doc: JsonObject | undefined, patterns: Patterns | undefined) {
  const found: { field: string; id: string; target: string }[] = [];
  for (const { pattern, target, root } of patterns ? rulesOf(patterns) : []) {
    if (doc?.[root] === undefined) continue;
    for (const [field, id] of valuesAt(doc, pattern)) if (typeof id === "string") found.push({ field, id, target });
  }
  return found;
}

/** A loose reference may outlive its target, and must not then stop an edit of something else. */
export function checkReferences({ references, looseReferences }: Resource, write: Write): void {
  const held = referencesIn(write.previous, looseReferences).map(({ id }) => id);
  const added = referencesIn(write.doc, looseReferences).filter(({ id }) => !held.includes(id));
  for (const { field, id, target } of referencesIn(write.doc, references).concat(added)) {
    if (!write.account.collection(target).get(id)) write.reject("invalid_ref", field, `names none of your ${target}`);
  }
}

export function link({ name, references }: Resource, { dependents }: Account, row: Row): void {
  for (const { id } of referencesIn(row.doc, references)) {
    if (id !== row.id) dependents.set(id, (dependents.get(id) ?? new Map()).set(row, name));
  }
}

export function unlink({ references }: Resource, { dependents }: Account, row: Row): void {
  for (const { id } of referencesIn(row.doc, references)) {
    dependents.get(id)?.delete(row);
    if (dependents.get(id)?.size === 0) dependents.delete(id);
  }
}

/** One problem for each row that keeps this one from being deleted. */
export function blockersOf({ name, label }: Resource, { dependents }: Account, row: Row): Problem[] {
  const blockers = new Map(dependents.get(row.id));
  // Celigo also names the flows whose steps use a connection.
  for (const step of name === "connections" ? [...blockers.keys()] : []) {
    for (const [user, kind] of dependents.get(step.id) ?? []) if (kind === "flows") blockers.set(user, kind);
  }
  return Array.from(blockers, ([blocker, kind]) => ({
    code: "dependencies_not_deleted",
    message: `${label} ${row.id} is used by ${kind.slice(0, -1)} ${blocker.id}. Delete or change that first.`,
  }));
}
