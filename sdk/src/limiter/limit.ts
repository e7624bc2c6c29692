import { demand, demandKeys } from "../checks.js";
import { routePattern } from "../routes.js";

const TYPES = ["bucket", "leaky", "window", "sliding", "points", "concurrent"] as const;

export interface Limit {
  name?: string;
  type: (typeof TYPES)[number];
  limit: number;
  /** 1000 by default. */
  intervalMs?: number;
  /** How many may go at once: by default `limit` for a bucket, and 1 for a leaky one. */
  burst?: number;
  /** The routes that it counts, such as `POST /orders` or `/search/*`. By default, all. */
  match?: string;
}

/** A limit with its defaults filled in. Its name is unique within the limiter. */
export interface Rule extends Required<Omit<Limit, "match">> {
  pattern?: RegExp;
}

/** What is known of one limit or quota. */
export interface LimitStatus {
  name: string;
  limit?: number;
  remaining?: number;
  used?: number;
  /** Epoch milliseconds, on the local clock. */
  resetAt?: number;
}

export function toRules(limits: Limit[]): Rule[] {
  demand(Array.isArray(limits), "limits", "an array");
  const names = new Set<string>();
  return limits.map((given, index) => {
    const place = `limits[${index}]`;
    demandKeys(given, place, ["name", "type", "limit", "intervalMs", "burst", "match", "headers"]);
    const { type, limit, intervalMs = 1000, match } = given;
    const { name = names.has(type) ? `${type}-${index}` : type } = given;
    const refills = type === "bucket" || type === "leaky";
    const burst = refills ? (given.burst ?? (type === "leaky" ? 1 : Math.max(1, limit))) : limit;
    demand(TYPES.includes(type), `${place}.type`, `one of ${TYPES.join(", ")}`, type);
    for (const [key, value] of Object.entries({ limit, intervalMs, burst })) {
      demand(Number.isFinite(value) && value > 0, `${place}.${key}`, "a number above 0", value);
    }
    demand(burst >= 1, `${place}.${refills ? "burst" : "limit"}`, "1 or more", burst);
    demand(!names.has(name), `${place}.name`, "unique", name);
    names.add(name);
    const pattern = match === undefined ? undefined : routePattern(match, `${place}.match`);
    return { name, type, limit, intervalMs, burst, pattern };
  });
}
