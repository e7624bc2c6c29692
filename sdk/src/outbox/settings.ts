import { demand, demandKeys, demandNumber } from "../checks.js";
import { systemClock } from "../clock.js";
import { overlay } from "../retry/policy.js";
import type { Policy } from "./rules.js";
import type { Handler, OutboxOptions, Pacing } from "./types.js";

export type Settings = ReturnType<typeof settingsFrom>;

const PACING = ["retry", "settleMs", "timeoutMs"];
const WORKING = ["leaseMs", "concurrency", "pollMs", "onChange", "onError", "clock", "random"];
const DEFAULTS = {
  retry: { maxAttempts: 10, baseDelayMs: 1000, maxDelayMs: 300_000 },
  settleMs: 5000,
  timeoutMs: 900_000,
};
const DAY_MS = 86_400_000;

export function demandWhole(value: unknown, name: string, least: number, most: number): void {
  const isValid = Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  demand(isValid, name, `a whole number from ${least} to ${most}`, value);
}

export function demandName(value: unknown, name: string, longest: number): void {
  const isValid = typeof value === "string" && value.length <= longest && /^[^\p{Cc}\p{Cs}]+$/u.test(value);
  demand(isValid, name, `a text of 1 to ${longest} characters, with no control character`, value);
}

function withPacing(base: typeof DEFAULTS, pacing: Pacing): typeof DEFAULTS {
  const { retry, settleMs = base.settleMs, timeoutMs = base.timeoutMs } = pacing;
  demandWhole(timeoutMs, "timeoutMs", 1, DAY_MS);
  demandNumber(settleMs, "settleMs", 0);
  return { retry: overlay(base.retry, retry, "retry"), settleMs, timeoutMs };
}

/** Checks an outbox's options and fills in the defaults. */
export function settingsFrom(options: OutboxOptions<Record<string, unknown>>) {
  demandKeys(options, "createOutbox's options", ["queue", "handlers", ...PACING, ...WORKING]);
  const { queue, leaseMs = 30_000, concurrency = 8, pollMs = 200, clock = systemClock, random = Math.random } = options;
  const { onChange, onError = (error: unknown) => console.error("Evenkeel outbox:", error) } = options;
  demand(typeof queue?.claim === "function", "queue", "the result of sqliteQueue() or bullmqQueue()");
  demandWhole(leaseMs, "leaseMs", 50, DAY_MS);
  demandWhole(concurrency, "concurrency", 1, 10_000);
  demandWhole(pollMs, "pollMs", 1, DAY_MS);
  for (const [name, value] of Object.entries({ onChange, onError, random })) {
    demand(value === undefined || typeof value === "function", name, "a function");
  }

  const pacing = withPacing(DEFAULTS, options);
  const handlers = new Map<string, { handler: Handler; policy: Policy }>();
  for (const [type, handler] of Object.entries(options.handlers ?? {})) {
    const name = `handlers.${type}`;
    demandName(type, "a handler's type", 200);
    demand(typeof handler?.send === "function", name, "an object with a send function");
    const { reconcile, idempotent = false } = handler;
    // A mistyped `reconcile` must not pass unseen. An instance of a class may have fields of its own.
    if (handler.constructor === Object) demandKeys(handler, name, ["send", "reconcile", "idempotent", ...PACING]);
    demand(reconcile === undefined || typeof reconcile === "function", `${name}.reconcile`, "a function");
    demand(typeof idempotent === "boolean", `${name}.idempotent`, "true or false", idempotent);
    handlers.set(type, { handler, policy: { ...withPacing(pacing, handler), idempotent, canLook: !!reconcile } });
  }
  return { queue, handlers, leaseMs, concurrency, pollMs, clock, random, onChange, onError };
}
