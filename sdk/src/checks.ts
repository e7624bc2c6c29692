/** Refuses a bad option, naming it, what it must be and what it was. */
export function demand(valid: unknown, name: string, expected: string, value?: unknown): asserts valid {
  if (valid) return;
  const given = value === undefined ? "" : `, not ${typeof value === "string" ? JSON.stringify(value) : String(value)}`;
  throw new TypeError(`Evenkeel: ${name} must be ${expected}${given}.`);
}

export function demandNumber(value: unknown, name: string, least: number): void {
  demand(typeof value === "number" && value >= least, name, `a number, ${least} or more`, value);
}

export function demandKeys(object: object, name: string, keys: string[]): void {
  demand(typeof object === "object" && object, name, `an object with any of ${keys.join(", ")}`, object);
  for (const key in object) demand(keys.includes(key), `a key of ${name}`, `one of ${keys.join(", ")}`, key);
}
