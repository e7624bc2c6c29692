import type { Rule } from "./limit.js";

/** Counts what was spent under one rule and has not come back yet. */
export interface Meter {
  owed(rule: Rule, now: number): number;
  /** The wait until no more than `most` is owed. */
  waitMs(rule: Rule, now: number, most: number): number;
  /** `at` is later than `now` for a reservation. */
  spend(rule: Rule, now: number, amount: number, at: number): void;
}

function bucketMeter(): Meter {
  let level = 0;
  let levelAt = 0;
  const owed = ({ limit, intervalMs }: Rule, now: number): number => {
    level = Math.max(0, level - (Math.max(0, now - levelAt) * limit) / intervalMs);
    levelAt = now;
    return level;
  };
  return {
    owed,
    waitMs: (rule, now, most) => (Math.max(0, owed(rule, now) - most) * rule.intervalMs) / rule.limit,
    spend(rule, now, amount, at) {
      level = Math.max(owed(rule, now), ((at - now) * rule.limit) / rule.intervalMs) + amount;
    },
  };
}

/** A sliding log. It also keeps to a fixed window, wherever the server starts that. */
function windowMeter(): Meter {
  // `total` is cumulative, so that the entry which frees enough is found by bisection.
  const log: { at: number; total: number }[] = [];
  let oldest = 0;
  let returned = 0;
  const total = (): number => log.at(-1)?.total ?? returned;
  const owed = ({ intervalMs }: Rule, now: number): number => {
    for (let entry = log[oldest]; entry && entry.at + intervalMs <= now; entry = log[++oldest]) returned = entry.total;
    if (oldest * 2 > log.length) oldest -= log.splice(0, oldest).length;
    return total() - returned;
  };
  return {
    owed,
    waitMs(rule, now, most) {
      if (owed(rule, now) <= most) return 0;
      let low = oldest;
      for (let high = log.length - 1; low < high; ) {
        const middle = (low + high) >> 1;
        if (total() - (log[middle]?.total ?? 0) <= most) high = middle;
        else low = middle + 1;
      }
      return (log[low]?.at ?? now) + rule.intervalMs - now;
    },
    spend(_rule, _now, amount, at) {
      log.push({ at: Math.max(at, log.at(-1)?.at ?? at), total: total() + amount });
    },
  };
}

export function createMeter(type: Rule["type"]): Meter {
  if (type === "concurrent") return { owed: () => 0, waitMs: () => 0, spend() {} };
  return type === "bucket" || type === "leaky" ? bucketMeter() : windowMeter();
}
