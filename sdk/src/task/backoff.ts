import { isEvenkeelError } from "../errors/error.js";

export interface Backoff {
  baseDelayMs: number;
  maxDelayMs: number;
}

/** The wait after the `count`th try: it doubles, with jitter over its upper half, and is never less than the server's. */
export function delayAfter(count: number, backoff: Backoff, jitter: number, error?: unknown): number {
  const ceilingMs = Math.min(backoff.maxDelayMs, backoff.baseDelayMs * 2 ** Math.min(50, count - 1));
  const serverMs = isEvenkeelError(error) ? (error.retryAfterMs ?? 0) : 0;
  return Math.ceil(Math.max(serverMs, (ceilingMs * (1 + jitter)) / 2));
}
