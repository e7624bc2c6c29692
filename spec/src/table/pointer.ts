/** The keys that lead from a document's root to one of its parts. */
export type Place = readonly string[];

/** What a local reference such as `#/components/schemas/Pet` points at, or undefined. It follows no further `$ref`. */
export function resolvePointer(document: unknown, ref: string): unknown {
  const place = parsePointer(ref);
  return place && valueAt(document, place);
}

export function valueAt(document: unknown, place: Place): unknown {
  let value = document;
  for (const key of place) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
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
