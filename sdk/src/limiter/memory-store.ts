import { type Clock, systemClock } from "../clock.js";
import type { Rule } from "./limit.js";
import { createMeter, type Meter } from "./meters.js";
import type { LimiterStore } from "./store.js";

// Clocks count whole milliseconds, so the server's may read one later than ours.
const TICK_MS = 1;

/** The default store: it counts for one limiter, in this process. */
export function memoryStore(clock: Clock = systemClock): LimiterStore {
  const accounts = new Map<string, { meter: Meter; held: number }>();
  let pausedUntil = 0;

  function charge(rule: Rule, cost: number) {
    const key = `${rule.type} ${rule.name}`;
    const account = accounts.get(key) ?? { meter: createMeter(rule.type), held: 0 };
    accounts.set(key, account);
    return { rule, account, amount: rule.type === "points" ? cost : 1 };
  }

  function room({ rule, account }: ReturnType<typeof charge>, now: number): number {
    return rule.burst - account.held - account.meter.owed(rule, now);
  }

  return {
    take({ rules, cost, count }) {
      const now = clock.now();
      if (pausedUntil > now) return { releases: [], pausedMs: pausedUntil - now };
      const charges = rules.map((rule) => charge(rule, cost));
      const full = charges.filter((each) => each.amount > 0 && room(each, now) < each.amount);
      if (full.length > 0) {
        const waitsMs = full.map(({ rule, account, amount }) => {
          const most = rule.burst - account.held - amount;
          return most < 0 ? Infinity : account.meter.waitMs(rule, now, most);
        });
        return { releases: [], waitMs: Math.max(...waitsMs), full: full.map(({ rule }) => rule.name) };
      }
      const fitting = charges.map((each) => (each.amount > 0 ? Math.floor(room(each, now) / each.amount) : count));
      const granted = Math.min(count, ...fitting);
      for (const { account, amount } of charges) account.held += amount * granted;
      const release = (): void => {
        for (const { rule, account, amount } of charges) {
          const endedAt = clock.now();
          // Sums of fractional costs leave a residue, which must not count as a permit that is still held.
          account.held = Math.round((account.held - amount) * 1e9) / 1e9;
          account.meter.spend(rule, endedAt, amount, endedAt + TICK_MS);
        }
      };
      return { releases: Array(granted).fill(release) };
    },
    pause(durationMs) {
      pausedUntil = Math.max(pausedUntil, clock.now() + durationMs);
    },
    reserve({ rules, cost, count }) {
      const now = clock.now();
      const charges = rules.filter(({ type }) => type !== "concurrent").map((rule) => charge(rule, cost));
      return Array.from({ length: count }, () => {
        const waitsMs = charges.map(({ rule, account, amount }) =>
          account.meter.waitMs(rule, now, rule.burst - account.held - amount),
        );
        const delayMs = Math.max(0, pausedUntil - now, ...waitsMs);
        for (const { rule, account, amount } of charges) account.meter.spend(rule, now, amount, now + delayMs);
        return Math.ceil(delayMs - 1e-6) || 0;
      });
    },
    remaining: (rule) => Math.max(0, Math.floor(room(charge(rule, 1), clock.now()))),
  };
}
