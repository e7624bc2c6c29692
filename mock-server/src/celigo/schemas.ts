import { celigoApi } from "@evenkeel/spec/celigo";
import type { Api } from "@evenkeel/spec/table";
import type { JsonObject } from "../document/json.js";
import { checkFor } from "../document/schema/check.js";
import type { Problem } from "../engine/backend.js";
import { idPattern } from "./fields.js";

// `objectId` is no standard format, so a validator would let anything through. The twin spells it out.
const schemas: Record<string, JsonObject> = JSON.parse(
  JSON.stringify((celigoApi().document.components as JsonObject).schemas).replaceAll(
    '"format":"objectId"',
    `"pattern":"${idPattern.source}"`,
  ),
);
const api: Api = { ...celigoApi(), document: { components: { schemas } } };

/** One problem for each field that is wrong by one of the document's schemas, under Celigo's codes. */
export function schemaProblems(name: string, value: unknown, side: "request" | "response" = "request"): Problem[] {
  const problems = checkFor(api, side)(schemas[name], value);
  const firsts = problems.filter(({ field }, index) => problems.findIndex((one) => one.field === field) === index);
  return firsts.map(({ code, message, field }) =>
    code === "pattern"
      ? { code: "invalid_ref", message: `${field} must be an id of 24 hexadecimal digits.`, field }
      : { code: "invalid_field", message, field },
  );
}

export function readOnlyFields(name: string): string[] {
  const properties = schemas[name]?.properties as Record<string, { readOnly?: boolean }>;
  return Object.keys(properties).filter((field) => properties[field]?.readOnly);
}
