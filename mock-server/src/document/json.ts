export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A keyword's value where it is a list, as documents do not always get that right. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

/** Deep enough for any real body, and shallow enough for every recursive step that follows. */
export const maxDepth = 100;

/** Parses JSON. Throws a `SyntaxError` for text that is malformed or nested too deeply. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (text.length > 2 * maxDepth && exceeds(value, maxDepth)) {
    throw new SyntaxError(`It is nested more than ${maxDepth} levels deep`);
  }
  return value;
}

function exceeds(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => exceeds(child, levels - 1));
}
