import type { JournalEntry } from "./entry.js";
import type { Quota } from "./quota-headers.js";
import { readRetryAfterMs } from "./times.js";

/** Notes in the entry what the reply told the client about waiting. */
export function noteAdvice(
  entry: JournalEntry,
  headers: Record<string, string>,
  quotas: Quota[],
  now: number,
  serverNow: number,
): void {
  const { status } = entry;
  const askedMs = readRetryAfterMs(headers, serverNow);
  const spent = quotas.filter(({ remaining }) => remaining === 0);
  if (status === 429 || (status === 403 && (spent.length > 0 || askedMs !== undefined))) entry.rateLimited = true;

  if (askedMs !== undefined) {
    entry.retryAfterMs = askedMs;
  } else if (entry.rateLimited) {
    const resets = spent.flatMap(({ resetAt }) => resetAt ?? []);
    if (resets.length > 0) entry.retryAfterMs = Math.max(...resets) - now;
  }
  if (quotas.length > 0) entry.quotas = quotas;
}
