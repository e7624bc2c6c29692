import type { Api, Operation } from "@evenkeel/spec/table";
import type { MockRequest } from "../engine/backend.js";
import { compileMatch, type Matcher } from "../scenario/match.js";
import type { Limit } from "../scenario/scenario.js";
import type { Reading } from "./dialects.js";
import { capacityOf, intervalOf, type Meter, meters } from "./meters.js";

// Absorbs the rounding of a bucket's refill, so that a call at exactly the promised time passes.
const EPSILON = 1e-6;

/** A limit in force, with each account's use of it. */
export class Limiter {
  readonly meters = new Map<string, Meter>();
  limit!: Limit;
  matches!: Matcher;
  #costs: [Matcher, number][] = [];

  constructor(
    /** How the journal names it: `limits[0]`, or a rate limiter's id. */
    readonly rule: string,
    readonly name: string,
    limit: Limit,
    readonly api: Api | undefined,
  ) {
    this.change(limit);
  }

  /** What has been spent stays spent. */
  change(limit: Limit): void {
    this.limit = limit;
    this.matches = compileMatch(limit.match, this.api);
    const costs = typeof limit.cost === "number" ? { "*": limit.cost } : (limit.cost ?? {});
    this.#costs = Object.entries(costs).map(([pattern, cost]) => [compileMatch(pattern, this.api), cost]);
  }

  meterOf(account: string): Meter {
    const meter = this.meters.get(account) ?? meters[this.limit.type]();
    this.meters.set(account, meter);
    return meter;
  }

  costOf(request: MockRequest, operation: Operation | undefined): number {
    if (this.limit.type !== "points") return 1;
    const stated = request.headers["x-evenkeel-cost"] ?? "";
    if (/^\d{1,12}(\.\d+)?$/.test(stated)) return Number(stated);
    return this.#costs.find(([matches]) => matches(request, operation))?.[1] ?? 1;
  }

  /** Whole milliseconds until `cost` can be spent; 0 where it can be now. */
  waitMs(meter: Meter, now: number, cost: number): number {
    const target = capacityOf(this.limit) - cost;
    if (meter.used(this.limit, now) <= target + EPSILON) return 0;
    return Math.max(1, Math.ceil(meter.waitMs(this.limit, now, target) - EPSILON));
  }

  read(meter: Meter, now: number, skewMs = 0): Reading {
    const capacity = capacityOf(this.limit);
    const remaining = Math.max(0, Math.floor(capacity - meter.used(this.limit, now) + EPSILON));
    const resetMs = remaining < capacity ? this.waitMs(meter, now, remaining + 1) : 0;
    return { name: this.name, capacity, remaining, intervalMs: intervalOf(this.limit), resetMs, now: now + skewMs };
  }
}
