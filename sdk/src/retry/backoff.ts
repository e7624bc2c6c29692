export interface Backoff {
  baseDelayMs: number;
  maxDelayMs: number;
}

/** The wait after the `count`th try. It doubles, with jitter over its upper half, and is never less than the server's. */
export function delayAfter(count: number, backoff: Backoff, jitter: number, retryAfterMs = 0): number {
  const ceilingMs = Math.min(backoff.maxDelayMs, backoff.baseDelayMs * 2 ** Math.min(50, count - 1));
  return Math.ceil(Math.max(retryAfterMs, (ceilingMs * (1 + jitter)) / 2));
}
