/** The part of JSON Schema that describes our own input. Ajv would take longer to compile it than the mock to start. */
export interface Shape {
  description?: string;
  type?: "object" | "array" | "string" | "number" | "integer" | "boolean";
  enum?: string[];
  anyOf?: Shape[];
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  pattern?: string;
  /** How a message names a value of this shape. */
  title?: string;
  items?: Shape;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Shape>;
  required?: string[];
  propertyNames?: Shape;
  additionalProperties?: false | Shape;
}

export interface Misfit {
  /** Such as `faults[0].fault.status`. Empty for the whole value. */
  place: string;
  message: string;
}

/** Every way in which `value` departs from `shape`. */
export function misfits(value: unknown, shape: Shape, place = ""): Misfit[] {
  const branch = (shape.anyOf ?? [shape]).find((candidate) => hasType(value, candidate));
  if (!branch || !inRange(value, branch)) {
    // YAML reads a list whose items are all commented out as null.
    const isBlankList = value === null && shape.minItems === 0;
    const nearest = typeof value === "string" ? suggest(value, branch?.enum ?? []) : "";
    const hint = isBlankList ? " Write [] for none." : nearest;
    return [{ place, message: `must be ${describe(shape)}, not ${show(value)}.${hint}` }];
  }
  const { items } = branch;
  if (items) return Array.from(value as unknown[], (item, index) => misfits(item, items, `${place}[${index}]`)).flat();
  return branch.type === "object" ? keyMisfits(value as Record<string, unknown>, branch, place) : [];
}

function keyMisfits(object: Record<string, unknown>, shape: Shape, place: string): Misfit[] {
  const { properties = {}, required = [], additionalProperties = {}, propertyNames = {} } = shape;
  const at = (key: string): string => (place ? `${place}.` : "") + key.slice(0, 80);
  const known = Object.keys(properties);
  const present = Object.entries(object).flatMap(([key, value]): Misfit[] => {
    if (value === undefined) return [];
    const inner = known.includes(key) ? properties[key] : additionalProperties;
    if (inner) return [...misfits(key, propertyNames, at(key)), ...misfits(value, inner, at(key))];
    const home = known.find((name) => holdsKey(properties[name] as Shape, key));
    const hint = home ? ` It belongs under "${home}".` : suggest(key, known) || ` Use ${known.join(", ")}.`;
    return [{ place: at(key), message: `is not a known key.${hint}` }];
  });
  const missing = required.filter((key) => object[key] === undefined);
  return [...present, ...missing.map((key) => ({ place: at(key), message: "is required." }))];
}

const holdsKey = (shape: Shape, key: string): boolean => Object.hasOwn((shape.items ?? shape).properties ?? {}, key);

function hasType(value: unknown, { type }: Shape): boolean {
  if (type === "array") return Array.isArray(value);
  if (type === "object") return typeof value === "object" && value !== null && !Array.isArray(value);
  if (type === "integer") return Number.isInteger(value);
  if (type === "number") return Number.isFinite(value);
  return type === undefined || typeof value === type;
}

function inRange(value: unknown, shape: Shape): boolean {
  if (typeof value === "number") {
    const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity } = shape;
    return value >= minimum && value > exclusiveMinimum && value <= maximum;
  }
  if (typeof value === "string") {
    return (shape.enum?.includes(value) ?? true) && (!shape.pattern || new RegExp(shape.pattern).test(value));
  }
  return (
    !Array.isArray(value) || (value.length >= (shape.minItems ?? 0) && value.length <= (shape.maxItems ?? Infinity))
  );
}

function describe(shape: Shape): string {
  if (shape.title) return shape.title;
  if (shape.anyOf) return shape.anyOf.map(describe).join(", or ");
  if (shape.enum) return shape.enum.length > 1 ? `one of ${shape.enum.join(", ")}` : `"${shape.enum[0]}"`;
  if (shape.type === "array") return `a list of ${shape.minItems ?? 0} to ${shape.maxItems} items`;
  if (shape.type === "number" || shape.type === "integer") {
    const from = shape.minimum === undefined ? `above ${shape.exclusiveMinimum}, up` : `from ${shape.minimum}`;
    return `a ${shape.type === "integer" ? "whole " : ""}number ${from} to ${shape.maximum}`;
  }
  return { object: "a map of keys", string: "text", boolean: "true or false" }[shape.type ?? "object"];
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 80));
  return typeof value === "object" && value !== null ? "a map" : String(value);
}

/** A sentence that names the nearest candidate, or nothing where none is near. */
export function suggest(word: string, candidates: string[]): string {
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const edits = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = (row[j] as number) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[to.length] as number;
}
