import { valueAt } from "../../fields.js";
import type { Write } from "../resource.js";

const maxRulesBytes = 20 * 1024;

export function reviewFileDefinition({ doc, previous, reject }: Write): void {
  if (previous?.globalId) doc.globalId = previous.globalId;
  if (doc.format === "delimited/x12" || doc.format === "delimited/edifact") {
    if (doc.globalId === undefined) reject("global_id_not_provided", "globalId", "is required for an EDI format");
    if (doc.globalId === "") reject("invalid_global_id", "globalId", "names no standard");
  }
  for (const field of doc.format === "fixed" ? ["fixed.rowDelimiter", "fixed.paddingChar"] : []) {
    if (valueAt(doc, field) === undefined) reject("invalid_field", field, "is required when format is fixed");
  }
  if (new TextEncoder().encode(JSON.stringify(doc.rules)).length > maxRulesBytes) {
    reject("invalid_field", "rules", "must be at most 20 KB");
  }
}
