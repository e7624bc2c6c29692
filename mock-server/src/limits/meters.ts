import type { Limit } from "../scenario/scenario.js";

/** One account's use of one limit. The limit is passed each time, so that a change to it takes effect at once. */
export interface Meter {
  /** Brings the meter up to `now`, and says how much is spent. Call it before the others. */
  used(limit: Limit, now: number): number;
  spend(limit: Limit, now: number, cost: number): void;
  /** How long until no more than `target` is spent. */
  waitMs(limit: Limit, now: number, target: number): number;
  /** Called when a request that it admitted is over. */
  release?(): void;
}

export const intervalOf = (limit: Limit): number => limit.intervalMs ?? 1000;

/** The most that can be spent at once. */
export function capacityOf({ type, burst, limit }: Limit): number {
  return burst ?? (type === "leaky" ? 1 : Math.max(1, Math.floor(limit)));
}

function bucket(): Meter {
  let level = 0;
  let at = Infinity;
  return {
    used(limit, now) {
      const drained = (Math.max(0, now - at) * limit.limit) / intervalOf(limit);
      level = Math.max(0, Math.min(level, capacityOf(limit)) - drained);
      at = now;
      return level;
    },
    spend(_limit, _now, cost) {
      level += cost;
    },
    waitMs: (limit, _now, target) => ((level - target) * intervalOf(limit)) / limit.limit,
  };
}

/** A window opens with its first request. */
function fixedWindow(): Meter {
  let spent = 0;
  let openedAt = 0;
  return {
    used(limit, now) {
      if (now >= openedAt + intervalOf(limit)) spent = 0;
      return spent;
    },
    spend(_limit, now, cost) {
      if (spent === 0) openedAt = now;
      spent += cost;
    },
    waitMs: (limit, now) => openedAt + intervalOf(limit) - now,
  };
}

function slidingWindow(): Meter {
  let arrivals: number[] = [];
  let oldest = 0;
  return {
    used(limit, now) {
      while ((arrivals[oldest] ?? Infinity) + intervalOf(limit) <= now) oldest++;
      if (oldest > arrivals.length / 2) [arrivals, oldest] = [arrivals.slice(oldest), 0];
      return arrivals.length - oldest;
    },
    spend(_limit, now) {
      arrivals.push(now);
    },
    waitMs: (limit, now, target) => (arrivals.at(-target - 1) ?? now) + intervalOf(limit) - now,
  };
}

function inFlight(): Meter {
  let open = 0;
  return {
    used: () => open,
    spend() {
      open++;
    },
    release() {
      open--;
    },
    // Nobody knows when a slot will be free, so this is advice.
    waitMs: intervalOf,
  };
}

export const meters: Record<Limit["type"], () => Meter> = {
  bucket,
  leaky: bucket,
  window: fixedWindow,
  points: fixedWindow,
  sliding: slidingWindow,
  concurrent: inFlight,
};
