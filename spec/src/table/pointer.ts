/** The keys that lead from a document's root to one of its parts. */
export type Place = readonly string[];

/** What a local reference such as `#/components/schemas/Pet` points at, or undefined. It follows no further `$ref`. */
export function resolvePointer(document: unknown, ref: string): unknown {
  const place = parsePointer(ref);
  return place && valueAt(document, place);
}

export function valueAt(document: unknown, place: Place): unknown {
  const { node, rest } = reach(document, place);
  return rest.length === 0 ? node : undefined;
}

/** How far the keys lead, and those that are then left. */
export function reach(document: unknown, place: Place): { node: unknown; rest: Place } {
  let node = document;
  let taken = 0;
  for (const key of place) {
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, key)) break;
    node = (node as Record<string, unknown>)[key];
    taken++;
  }
  return { node, rest: place.slice(taken) };
}

export function parsePointer(ref: string): Place | undefined {
  if (ref !== "#" && !ref.startsWith("#/")) return undefined;
  const keys = ref.split("/").slice(1);
  return /[%~]/.test(ref) ? keys.map((key) => decode(key).replaceAll("~1", "/").replaceAll("~0", "~")) : keys;
}

export function formatPointer(place: Place): string {
  const escaped = place.map((key) => key.replaceAll("~", "~0").replaceAll("/", "~1").replaceAll("%", "%25"));
  return ["#", ...escaped].join("/");
}

/** Undoes percent-encoding, and leaves a bare `%` as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
