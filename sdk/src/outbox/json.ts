const MAX_BYTES = 1024 * 1024;
const MAX_DEPTH = 100;

function refuse(problem: string): never {
  throw new TypeError(`Evenkeel: ${problem}`);
}

function nameIfNotJson(value: unknown): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Array.isArray(value)) return;
  if (typeof value === "number") return Number.isFinite(value) ? undefined : `${value}`;
  if (typeof value !== "object") return value === undefined ? "undefined" : `a ${typeof value}`;
  // Two steps up, so that a plain object from another realm passes too.
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? `an instance of ${value.constructor?.name}` : undefined;
}

/** A copy of a value that JSON holds faithfully. Anything else would reach the handler changed, so it is refused. */
export function exactJson(root: unknown, name: string): unknown {
  const tooLarge = `${name} is over 1 MiB as JSON. Keep it elsewhere, and pass a reference to it.`;
  const parents = new Set<unknown>();
  let values = 0;
  const check = (value: unknown, path: string): void => {
    const what = parents.has(value) ? "a circular reference" : nameIfNotJson(value);
    if (what) refuse(`${path} is ${what}, which JSON cannot hold. Turn it into plain data, such as a string.`);
    if (++values > MAX_BYTES) refuse(tooLarge);
    if (typeof value !== "object" || value === null) return;
    if (parents.add(value).size > MAX_DEPTH) refuse(`${name} is nested over ${MAX_DEPTH} deep. Flatten it.`);
    if (Array.isArray(value)) for (const [index, inner] of value.entries()) check(inner, `${path}[${index}]`);
    else for (const [key, inner] of Object.entries(value)) if (inner !== undefined) check(inner, `${path}.${key}`);
    parents.delete(value);
  };
  check(root, name);
  const text = JSON.stringify(root);
  if (Buffer.byteLength(text) > MAX_BYTES) refuse(tooLarge);
  return JSON.parse(text);
}

/** What JSON keeps of a result. The write is made by now, so a result that cannot be kept is dropped. */
export function looseJson(value: unknown): unknown {
  try {
    const text = JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? `${inner}` : inner));
    return Buffer.byteLength(text) > MAX_BYTES ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
