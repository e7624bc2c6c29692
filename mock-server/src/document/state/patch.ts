import { isObject, type JsonObject } from "../json.js";

/** A JSON Merge Patch (RFC 7386). */
export function mergePatch(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const merged = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) merged.delete(name);
    else merged.set(name, mergePatch(merged.get(name), value));
  }
  return Object.fromEntries(merged);
}

const maxOperations = 1000;

/** The `add`, `replace`, `remove` and `test` of a JSON Patch (RFC 6902). Undefined where one cannot be applied. */
export function jsonPatch(target: JsonObject, operations: unknown[]): unknown {
  if (operations.length > maxOperations) return undefined;
  return operations.reduce<unknown>((value, operation) => {
    if (!isObject(operation) || typeof operation.path !== "string") return undefined;
    const steps = operation.path.split("/").slice(1);
    return applyAt(
      value,
      steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")),
      operation,
    );
  }, target);
}

function applyAt(parent: unknown, [step, ...rest]: string[], operation: JsonObject): unknown {
  if (step === undefined || typeof parent !== "object" || parent === null) return undefined;
  const entries = Object.entries(parent);
  const isList = Array.isArray(parent);
  const found = entries.findIndex(([key]) => key === step);
  const rebuilt = (index: number, removed: number, ...values: unknown[]) => {
    if (values.includes(undefined)) return undefined;
    const changed = entries.toSpliced(index, removed, ...values.map((value): [string, unknown] => [step, value]));
    return isList ? changed.map(([, value]) => value) : Object.fromEntries(changed);
  };
  const { op, value } = operation;
  if (found < 0) {
    const appends = !isList || step === "-" || step === String(entries.length);
    return rest.length === 0 && op === "add" && appends ? rebuilt(entries.length, 0, value) : undefined;
  }
  const current = entries[found]?.[1];
  if (rest.length > 0) return rebuilt(found, 1, applyAt(current, rest, operation));
  if (op === "test") return JSON.stringify(current) === JSON.stringify(value) ? parent : undefined;
  if (op === "remove") return rebuilt(found, 1);
  return op === "add" || op === "replace" ? rebuilt(found, op === "add" && isList ? 0 : 1, value) : undefined;
}
