import type { JournalEntry } from "@evenkeel/mock-server";

// What one entry means, as the client would have seen it.

export const endOf = (entry: JournalEntry): number => entry.endedAt ?? entry.at;

export const pathOf = (entry: JournalEntry): string => entry.url.split("?", 1)[0] as string;

export const isRead = ({ method }: JournalEntry): boolean =>
  method === "GET" || method === "HEAD" || method === "OPTIONS";

/** The status of a reply that reached the client whole; otherwise 0. */
export const statusSeen = (entry: JournalEntry): number => (entry.delivery === "complete" ? (entry.status ?? 0) : 0);

export const succeeded = (entry: JournalEntry): boolean => statusSeen(entry) > 0 && statusSeen(entry) < 400;

export const wasRateLimited = (entry: JournalEntry): boolean =>
  statusSeen(entry) === 429 || (entry.rateLimited === true && statusSeen(entry) > 0);

export const wasConflict = (entry: JournalEntry): boolean => statusSeen(entry) === 409 || statusSeen(entry) === 412;

/** A refusal that the same request would meet again. */
export function wasTerminal(entry: JournalEntry): boolean {
  const status = statusSeen(entry);
  // A 409 to a key means that its first use is still running, which time cures.
  const curable = [408, 421, 423, 425].includes(status) || (status === 409 && entry.idempotencyKey !== undefined);
  if (curable || wasRateLimited(entry)) return false;
  return (status >= 400 && status < 500 && entry.retryAfterMs === undefined) || status === 501;
}

export const failedTransiently = (entry: JournalEntry): boolean => !succeeded(entry) && !wasTerminal(entry);

/** The client cannot know whether this took effect. */
export const leftInDoubt = (entry: JournalEntry): boolean => statusSeen(entry) === 0 || statusSeen(entry) >= 500;

/** It took effect, and no refusal told the client otherwise: a client is not blamed for believing the server. */
export const tookEffect = (entry: JournalEntry): boolean =>
  entry.applied && (succeeded(entry) || (leftInDoubt(entry) && entry.status !== 501));

/** When the wait that its reply asked for is over. */
export function waitEndOf(entry: JournalEntry): number | undefined {
  const asked = entry.retryAfterMs !== undefined && statusSeen(entry) >= 400;
  return asked ? endOf(entry) + (entry.retryAfterMs as number) : undefined;
}

/** The latest that a client may take that end to be: a date is measured against `Date`, which has whole seconds. */
export const latestWaitEndOf = (entry: JournalEntry): number =>
  entry.retryAfterMs === undefined ? 0 : endOf(entry) + Math.ceil(entry.retryAfterMs / 1000) * 1000;

/** Whether the server first saw `later` only after `earlier` had ended. */
export const cameAfter = (earlier: JournalEntry, later: JournalEntry): boolean =>
  later.at >= endOf(earlier) && (later.startTick ?? Number.POSITIVE_INFINITY) >= (earlier.endTick ?? 0);
