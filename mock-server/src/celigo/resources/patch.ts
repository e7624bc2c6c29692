import { isObject, type JsonObject } from "../../document/json.js";
import type { Problem } from "../../engine/backend.js";
import { refuseAll } from "../refusal.js";
import { schemaProblems } from "../schemas.js";
import type { Resource } from "./resource.js";

type Patch = { op: "add" | "replace" | "remove"; path: string; value?: unknown }[];

/** A copy of `doc` with a JSON Patch applied. Only listed paths are followed, so none can reach a prototype. */
export function patched({ label, patchPaths = [], ignoredPatchPrefix }: Resource, doc: JsonObject, body: unknown) {
  refuseAll(422, schemaProblems("JsonPatch", body));
  const copy = structuredClone(doc);
  const problems: Problem[] = [];
  for (const { op, path, value } of body as Patch) {
    if (ignoredPatchPrefix && path.startsWith(ignoredPatchPrefix)) continue;
    const steps = path.split("/").slice(1);
    const field = steps.join(".") || undefined;
    const parent = steps.length === 1 ? copy : copy[steps[0] as string];
    const key = steps.at(-1) as string;
    if (!patchPaths.includes(path) || !isObject(parent)) {
      problems.push({ code: "update_not_allowed", message: `${label}s cannot be patched at ${path}. Use PUT.`, field });
    } else if (op === "remove") {
      delete parent[key];
    } else if (value === undefined) {
      problems.push({ code: "invalid_field", message: `The ${op} at ${path} needs a value.`, field });
    } else {
      parent[key] = value;
    }
  }
  refuseAll(422, problems);
  return copy;
}
