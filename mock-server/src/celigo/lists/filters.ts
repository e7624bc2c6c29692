import type { JsonObject } from "../../document/json.js";
import { epochMs } from "../fields.js";
import { refuse } from "../refusal.js";

type Match = (doc: JsonObject) => boolean;

/** Parameters that shape a list and pick no items. */
const notFilters = /^(limit|after|skip|include|exclude|sort_by|fetchQueueSize|includeInstances)$/;

/** Celigo's filters: a field's name asks for that value, and `_in`, `_gte` or `_lte` after it for a set or a bound. */
export function filterOf(query: JsonObject): Match {
  const tests = Object.entries(query)
    .filter(([name, value]) => !notFilters.test(name) && value !== "")
    .map(([name, value]) => testOf(name, value));
  return (doc) => tests.every((test) => test(doc));
}

function testOf(name: string, wanted: unknown): Match {
  const [, field = name, suffix] = /^(.+)_(in|gte|lte)$/.exec(name) ?? [];
  if (name === "name") return (doc) => String(doc.name).toLowerCase().includes(String(wanted).toLowerCase());
  if (!suffix) return (doc) => doc[field] === wanted;
  if (suffix === "in") {
    const values = new Set<unknown>(String(wanted).split(","));
    return (doc) => values.has(doc[field]);
  }
  const bound = typeof wanted === "number" ? wanted : timeIn(name, String(wanted));
  const measure = (doc: JsonObject) => (typeof wanted === "number" ? Number(doc[field] ?? 0) : epochMs(doc[field]));
  return suffix === "gte" ? (doc) => measure(doc) >= bound : (doc) => measure(doc) <= bound;
}

function timeIn(name: string, text: string): number {
  const time = /^\d+$/.test(text) ? Number(text) : /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time)) refuse(400, "invalid_query", `\`${name}\` takes ISO 8601 or epoch milliseconds.`, name);
  return time;
}
