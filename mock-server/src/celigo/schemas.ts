import { celigoApi } from "@evenkeel/spec/celigo";
import { resolvePointer } from "@evenkeel/spec/table";
import type { JsonObject } from "../document/json.js";
import { checkFor } from "../document/schema/check.js";
import type { Problem } from "../engine/backend.js";

const schemas = new Map<string, JsonObject>();

function schemaNamed(name: string): JsonObject {
  if (!schemas.has(name)) {
    schemas.set(name, resolvePointer(celigoApi().document, `#/components/schemas/${name}`) as JsonObject);
  }
  return schemas.get(name) as JsonObject;
}

/** All that is wrong with a value by one of the document's schemas, under Celigo's code for a wrong field. */
export function schemaProblems(name: string, value: unknown, side: "request" | "response" = "request"): Problem[] {
  const problems = checkFor(celigoApi(), side)(schemaNamed(name), value);
  return problems.map((problem) => ({ ...problem, code: "invalid_field" }));
}

export function readOnlyFields(name: string): string[] {
  const properties = schemaNamed(name).properties as Record<string, { readOnly?: boolean }>;
  return Object.keys(properties).filter((field) => properties[field]?.readOnly);
}
