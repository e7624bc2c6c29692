import type { Limit } from "../scenario/scenario.js";
import { cost, count, dialect, match, record } from "../scenario/schema.js";
import type { Misfit, Shape } from "../scenario/shape.js";

/** A limit as the rate-limiters API words it: snake case, and seconds. */
export interface RateLimiter {
  id: string;
  name: string;
  type: Limit["type"];
  description?: string;
  config: {
    limit?: number;
    interval?: number;
    burst?: number;
    capacity?: number;
    refill_rate?: number;
    drain_rate?: number;
    cost?: Limit["cost"];
  };
  timeouts: { queue_timeout: number; validity_timeout: number };
  match?: Limit["match"];
  headers?: Limit["headers"];
  created_at: string;
  updated_at: string;
}

export const DEFAULT_TIMEOUTS = { queue_timeout: 300, validity_timeout: 3600 };

const rate: Shape = { type: "number", exclusiveMinimum: 0, maximum: 1e12 };
const interval: Shape = { type: "number", minimum: 0.001, maximum: 365 * 86_400 };
const timeout: Shape = { type: "number", minimum: 0, maximum: 365 * 86_400 };

const changeable = {
  description: { type: "string", pattern: "^[^]{0,1000}$", title: "text of up to 1000 characters" },
  config: record({ limit: rate, interval, burst: count, capacity: count, refill_rate: rate, drain_rate: rate, cost }),
  timeouts: record({ queue_timeout: timeout, validity_timeout: timeout }),
  match,
  headers: dialect,
} satisfies Record<string, Shape>;

export const patchShape = record(changeable);

export const createShape = record(
  {
    name: { type: "string", pattern: "^[A-Za-z0-9-]{1,100}$", title: "up to 100 letters, numbers and hyphens" },
    type: { type: "string", enum: ["concurrent", "bucket", "window", "leaky", "points", "sliding"] },
    ...changeable,
  },
  ["name", "type", "config"],
);

export function toLimit({ name, type, config, match, headers }: RateLimiter): Limit {
  const limit = config.drain_rate ?? config.refill_rate ?? config.limit ?? config.capacity ?? 0;
  const intervalMs = (config.interval ?? 1) * 1000;
  return { name, type, limit, intervalMs, burst: config.capacity ?? config.burst, cost: config.cost, match, headers };
}

export function toConfig({ type, limit, intervalMs = 1000, burst, cost }: Limit): RateLimiter["config"] {
  const interval = intervalMs / 1000;
  if (type === "concurrent") return { limit };
  return type === "leaky" ? { capacity: burst ?? 1, drain_rate: limit, interval } : { limit, interval, burst, cost };
}

type Config = RateLimiter["config"];

/** A rate and a size each have several names, and one of them is enough. */
const RATE_NAMES = ["limit", "refill_rate", "drain_rate"] as const;
const SYNONYMS = [RATE_NAMES, ["burst", "capacity"] as const];

const given = (config: Config, names: readonly (keyof Config)[]) => names.filter((name) => config[name] !== undefined);

/** A value under any of its names replaces the old one. */
export function patchedConfig(old: Config, changes: Config = {}): Config {
  const replaced = SYNONYMS.filter((names) => given(changes, names).length > 0).flat();
  return { ...old, ...Object.fromEntries(replaced.map((name) => [name, undefined])), ...changes };
}

export function configMisfits({ config }: RateLimiter): Misfit[] {
  if (given(config, [...RATE_NAMES, "capacity"]).length === 0)
    return [{ place: "config.limit", message: "is required." }];
  return SYNONYMS.map((names) => given(config, names))
    .filter((names) => names.length > 1)
    .map((names) => ({ place: "config", message: `has ${names.join(" and ")}, which mean the same. Keep one.` }));
}
