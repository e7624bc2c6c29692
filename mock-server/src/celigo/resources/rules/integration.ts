import { isObject, listOf } from "../../../document/json.js";
import type { Write } from "../resource.js";

export function reviewIntegration({ account, doc, reject }: Write): void {
  const names = new Set<unknown>();
  for (const [index, group] of listOf(doc.flowGroupings).entries()) {
    if (!isObject(group)) continue;
    const field = `flowGroupings.${index}.name`;
    if (group.name === "Unassigned") reject("invalid_flowgrouping_name", field, "is reserved");
    if (names.has(group.name)) reject("duplicate_field", field, "repeats an earlier name");
    names.add(group.name);
    group._id ??= account.newId();
  }
}
