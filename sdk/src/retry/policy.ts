import { demandKeys, demandNumber } from "../checks.js";
import type { CallOptions, RetryOptions, TimeoutOptions } from "../options.js";

export interface Policy {
  timeout: Required<TimeoutOptions>;
  retry: Required<RetryOptions>;
  settleMs: number;
}

export const DEFAULT_POLICY: Policy = {
  timeout: { attemptMs: 30_000, totalMs: 120_000 },
  retry: { maxAttempts: 5, maxRateLimitRetries: 5, baseDelayMs: 250, maxDelayMs: 30_000, maxRetryAfterMs: 60_000 },
  settleMs: 1000,
};

/** Checks a group of numeric options, and lays it over its defaults. */
export function overlay<Numbers extends object>(base: Numbers, given: Partial<Numbers> | undefined, name: string) {
  if (given === undefined) return base;
  demandKeys(given, name, Object.keys(base));
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of set) demandNumber(value, `${name}.${key}`, /ttempt|total|failures/.test(key) ? 1 : 0);
  return { ...base, ...Object.fromEntries(set) };
}

export function withOptions(base: Policy, { timeout, retry, settleMs = base.settleMs }: CallOptions): Policy {
  demandNumber(settleMs, "settleMs", 0);
  return {
    timeout: overlay(base.timeout, timeout, "timeout"),
    retry: overlay(base.retry, retry === false ? { maxAttempts: 1, maxRateLimitRetries: 0 } : retry, "retry"),
    settleMs,
  };
}
