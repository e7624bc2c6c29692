// Every change that a worker makes to an item, as pure functions.
import { type Backoff, delayAfter } from "../retry/backoff.js";
import type { Item, ItemError } from "./item.js";

export interface Policy {
  retry: Backoff & { maxAttempts: number };
  settleMs: number;
  timeoutMs: number;
  idempotent: boolean;
  canLook: boolean;
}

type Reason = NonNullable<Item["reason"]>;

export const changed = (item: Item, now: number, changes: Partial<Item>): Item => ({
  ...item,
  nextAttemptAt: undefined,
  reason: undefined,
  updatedAt: now,
  ...changes,
});

/** `failed` promises that nothing was applied, so an item that was ever in doubt cannot end that way. */
export const stopped = (item: Item, reason: Reason, now: number): Item =>
  changed(item, now, { status: item.inDoubt ? "unknown" : "failed", reason });

export const completed = (item: Item, result: unknown, now: number): Item =>
  changed(item, now, { status: "completed", inDoubt: false, result });

export const looking = (item: Item, now: number): Item =>
  changed(item, now, { status: "working", looks: item.looks + 1, reconcileError: undefined });

export const sending = (item: Item, now: number): Item =>
  changed(item, now, { status: "working", attempts: item.attempts + 1, looks: 0, sentAt: item.sentAt ?? now });

/** An item in doubt is looked for before each send, and once more after the last. */
export const mustLook = (item: Item, policy: Policy): boolean => item.inDoubt && policy.canLook;

/** Why no send may start at this time, if none may. */
export function whyNotSend(item: Item, policy: Policy, at: number): Reason | undefined {
  if (item.inDoubt && !policy.canLook && !policy.idempotent) return "not_repeatable";
  if (item.attempts > 0 && item.error?.transient === false) return "terminal";
  if (item.attempts >= policy.retry.maxAttempts) return "exhausted";
  return at >= (item.expiresAt ?? Infinity) ? "expired" : undefined;
}

// A wait beyond any date would be stored as no time at all.
const queued = (item: Item, now: number, delayMs: number): Item =>
  changed(item, now, { status: "queued", nextAttemptAt: Math.min(Math.ceil(now + delayMs), 8.64e15) });

export function afterFailedSend(sent: Item, error: ItemError, policy: Policy, jitter: number): Item {
  const isDoubtful = error.applied === "unknown";
  const item = { ...sent, error, inDoubt: sent.inDoubt || isDoubtful };
  const backoffMs = delayAfter(item.attempts, policy.retry, jitter, error.retryAfterMs);
  const delayMs = Math.max(backoffMs, isDoubtful ? policy.settleMs : 0);
  const reason = whyNotSend(item, policy, error.at + delayMs);
  return reason && !mustLook(item, policy) ? stopped(item, reason, error.at) : queued(item, error.at, delayMs);
}

/** A look that failed has not found the write absent, so it never leads to a send. */
export function afterFailedLook(looked: Item, error: ItemError, policy: Policy, jitter: number): Item {
  const item = { ...looked, reconcileError: error };
  if (!error.transient || item.looks >= policy.retry.maxAttempts) return stopped(item, "reconcile_failed", error.at);
  return queued(item, error.at, delayAfter(item.looks, policy.retry, jitter, error.retryAfterMs));
}
