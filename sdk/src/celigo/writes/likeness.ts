import { type Fields, isFields } from "../types.js";

const MASK = "******";

/** Celigo sets these itself, whatever a write says. */
const SERVER_FIELDS = new Set(
  `_id createdAt lastModified lastModifiedBy apiIdentifier _sourceId _templateId _connectorId _registeredLookupCacheIds
  offline needsAuthorization queues asynchronous logging lastExecutedAt resolvedAt free debugUntil
  userType sharedWithUser accepted dismissed lastSignIn`.split(/\s+/),
);

/** Celigo never fills these in, so a resource that has one was made by a write that had it. */
const UNDEFAULTED_FIELDS = ["description", "content", "readme", "schedule"];

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === "";
const ownField = (fields: unknown, name: string): unknown =>
  isFields(fields) && Object.hasOwn(fields, name) ? fields[name] : undefined;
const namesIn = (...all: Fields[]): string[] => [...new Set(all.flatMap(Object.keys))];
const writableIn = (...all: Fields[]): string[] => namesIn(...all).filter((name) => !SERVER_FIELDS.has(name));

function isEqual(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  if (isFields(a) && isFields(b)) return namesIn(a, b).every((name) => isEqual(ownField(a, name), ownField(b, name)));
  return a === b;
}

/** Celigo moves a schedule's minute off the quarter hours. */
function isSameSchedule(sent: string, stored: string): boolean {
  const [ours, theirs] = [sent.trim().split(/\s+/), stored.trim().split(/\s+/)];
  const mayMove = /^(0|15|30|45|\*\/\d+)($|[,-])/.test(ours[1] ?? "");
  return isEqual(mayMove ? ours.toSpliced(1, 1) : ours, mayMove ? theirs.toSpliced(1, 1) : theirs);
}

/** Whether `stored` may be what the server made of `sent`: it masks secrets, adds defaults and moves schedules. */
function mayStemFrom(stored: unknown, sent: unknown, name: string): boolean {
  if (isBlank(sent)) return isBlank(stored);
  if (stored === MASK) return true;
  if (Array.isArray(sent)) {
    const items = stored ?? [];
    if (!Array.isArray(items) || items.length !== sent.length) return false;
    return sent.every((item, at) => mayStemFrom(items[at], item, name));
  }
  if (isFields(sent)) return Object.keys(sent).every((key) => mayStemFrom(ownField(stored, key), sent[key], key));
  if (typeof sent !== "string" || typeof stored !== "string") return sent === stored;
  return name === "schedule" ? isSameSchedule(sent, stored) : sent.trim() === stored.trim();
}

/** Whether a resource says all that a write of `sent` would have made it say. */
export function hasContentOf(stored: Fields, sent: Fields): boolean {
  return [...writableIn(sent), ...UNDEFAULTED_FIELDS].every((name) => mayStemFrom(stored[name], sent[name], name));
}

/** The paths at which two versions of a resource differ. A list counts as one value. */
export function changedPaths(before: Fields, after: Fields, names = writableIn(before, after)): string[][] {
  return names.flatMap((name) => {
    const [old, next] = [ownField(before, name), ownField(after, name)];
    if (!isFields(old) || !isFields(next)) return isEqual(old, next) ? [] : [[name]];
    return changedPaths(old, next, namesIn(old, next)).map((path) => [name, ...path]);
  });
}

const valueAt = (fields: Fields, path: string[]): unknown => path.reduce(ownField, fields);

/**
 * Whose value each field that a write changed now has. A field is left out where it would
 * look the same either way, as a secret does.
 */
export function originsOf(current: Fields, base: Fields, sent: Fields): Set<"sent" | "base" | "other"> {
  const origins = changedPaths(base, sent).flatMap((path) => {
    const [value, old, wanted] = [current, base, sent].map((fields) => valueAt(fields, path));
    const name = path.at(-1) as string;
    const isBase = isEqual(value, old);
    // A field that the write removed from a list would pass for a default that the server added.
    const onlyRemoves = Array.isArray(wanted) && mayStemFrom(old, wanted, name);
    const isSent = onlyRemoves ? isEqual(value, wanted) : mayStemFrom(value, wanted, name);
    return isSent && isBase ? [] : [isSent ? "sent" : isBase ? "base" : "other"];
  });
  return new Set(origins as ("sent" | "base" | "other")[]);
}

/** A body as it travels, safe from later changes by the caller. */
export function snapshotOf(body: Fields): Fields {
  try {
    return JSON.parse(JSON.stringify(body));
  } catch {
    // It holds what only the caller's own bodySerializer can write, such as a BigInt.
    return structuredClone(body);
  }
}
