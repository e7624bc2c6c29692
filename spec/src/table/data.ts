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

/** Where each name's numbering has got to, since a split document may call thousands of parts `schema`. */
const lastNumbers = new WeakMap<Mapping, Map<string, number>>();

/** Adds a value under the wanted name, or under that name with a number where it is taken. Returns the name. */
export function addUnique(table: Mapping, wanted: string, value: unknown): string {
  const numbers = lastNumbers.get(table) ?? new Map<string, number>();
  let [name, number] = [wanted, numbers.get(wanted) ?? 1];
  while (name in table) name = `${wanted}${++number}`;
  lastNumbers.set(table, numbers.set(wanted, number));
  table[name] = value;
  return name;
}
