import { isObject, type JsonObject } from "../document/json.js";

/** The value at a dotted path. Rules use it on bodies that may have any shape. */
export function valueAt(root: unknown, path: string): unknown {
  let value = root;
  for (const step of path.split(".")) value = isObject(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  return value;
}

/** Every value at a dotted path in which `*` stands for any key or index, each with its own path. */
export function valuesAt(root: unknown, pattern: string): [field: string, value: unknown][] {
  let found: [string, unknown][] = [["", root]];
  for (const step of pattern.split(".")) {
    found = found.flatMap(([path, parent]) => {
      if (typeof parent !== "object" || parent === null) return [];
      const keys = step === "*" ? Object.keys(parent) : Object.hasOwn(parent, step) ? [step] : [];
      return keys.map((key): [string, unknown] => [path ? `${path}.${key}` : key, (parent as JsonObject)[key]]);
    });
  }
  return found;
}

export function pick(source: JsonObject, keys: string[]): JsonObject {
  return Object.fromEntries(keys.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]])));
}

export function omit(source: JsonObject, keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(source).filter(([key]) => !keys.includes(key)));
}

export const idPattern = /^[0-9a-f]{24}$/;

export const isId = (value: unknown): value is string => typeof value === "string" && idPattern.test(value);

export const isoTime = (epochMs: number): string => new Date(epochMs).toISOString();

/** A stored time in epoch milliseconds; NaN where there is none, which fails every comparison. */
export const epochMs = (time: unknown): number => (typeof time === "string" ? Date.parse(time) : Number.NaN);

/** A count from a value of any shape. `Number` would throw on an object with a `toString` field. */
export const countIn = (value: unknown): number => (typeof value === "number" ? value : 0);
