import { InputError } from "./input-error.js";
import type { Place } from "./pointer.js";

/** A fault at one place in a document. The loader, which has the text, adds the file and the line. */
export class DocumentError extends InputError {
  constructor(
    readonly place: Place,
    readonly problem: string,
  ) {
    super(place.length > 0 ? `at ${describePlace(place)}: ${problem}` : problem);
  }
}

/** As a programmer would write it: `paths["/pets"].get.parameters[0]`. */
function describePlace(place: Place): string {
  const steps = place.map((key) => {
    if (/^[A-Za-z_$][\w$-]*$/.test(key)) return `.${key}`;
    return /^\d+$/.test(key) ? `[${key}]` : `[${JSON.stringify(key)}]`;
  });
  return steps.join("").replace(/^\./, "");
}

/** A value's kind in words, for "must be a list, not …". */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}

export function danglingReference(ref: string): string {
  return `${ref} points at nothing. Define it, or correct the reference.`;
}

export function circularReference(ref: string): string {
  return `${ref} leads back to itself. Point it at a definition.`;
}
