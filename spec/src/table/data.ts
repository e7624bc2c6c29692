/** A JSON object. */
export type Mapping = { [key: string]: unknown };

/** How deep data may nest. Real documents stay under 40. */
export const maxDepth = 200;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The same keys with new values. A key named `__proto__` stays a key. */
export function mapValues<From, To>(
  source: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, change(value, key)]));
}

/** Adds a value under the wanted name, or under that name with a number where it is taken. Returns the name. */
export function addUnique(table: Mapping, wanted: string, value: unknown): string {
  let name = wanted;
  for (let count = 2; name in table; count++) name = `${wanted}${count}`;
  table[name] = value;
  return name;
}
