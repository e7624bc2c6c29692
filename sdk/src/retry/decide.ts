import type { Stop } from "../errors/explain.js";
import { delayAfter } from "./backoff.js";
import type { Failure } from "./failure.js";
import type { Policy } from "./policy.js";

/** What `decide` needs to know of a call, besides its failures. */
export interface Situation {
  policy: Policy;
  method: string;
  /** Sending it twice is harmless, by its nature or by its idempotency key. */
  repeatable: boolean;
  /** Its body can be sent again. */
  replayable: boolean;
  canReconcile: boolean;
  canRefreshToken: boolean;
  timeLeftMs: number;
  /** From 0 up to 1. */
  jitter: number;
}

export type Decision =
  | { action: "stop"; stop: Stop }
  /** A DELETE found nothing left to delete after an attempt in doubt. */
  | { action: "deleted" }
  | { action: "retry"; reason: "retry-after" | "backoff" | "token"; delayMs: number }
  /** Look for the write. If it is not there, resend it, unless there is a `stop`. */
  | { action: "retry"; reason: "reconcile"; delayMs: number; stop?: Stop };

const SERVER_WAIT_JITTER_MS = 250;
const MAX_GATEWAY_RETRIES = 3;

const stopping = (why?: string, exhausted?: boolean): Decision => ({ action: "stop", stop: { why, exhausted } });
const isLimited = (failure: Failure): boolean => failure.nature === "rate_limited";
const isGateway = ({ response }: Failure): boolean => response?.status === 502 || response?.status === 504;
const isUnauthorized = (failure: Failure): boolean => failure.kind === "unauthorized";

/** Exponential in the failures of the last one's sort. */
export function backoffMs(failures: Failure[], { retry }: Policy, jitter: number): number {
  const { nature } = failures.at(-1) as Failure;
  return delayAfter(failures.filter((failure) => failure.nature === nature).length, retry, jitter);
}

function whyNotResend(failures: Failure[], last: Failure, { policy, replayable }: Situation): Stop | undefined {
  const { maxAttempts, maxRateLimitRetries } = policy.retry;
  const limited = failures.filter(isLimited).length;
  const spent = (why: string): Stop => ({ why, exhausted: true });
  if (!replayable) return { why: "a stream can be sent only once; pass a function that makes it" };
  if (isLimited(last)) return limited > maxRateLimitRetries ? spent("retry.maxRateLimitRetries is reached") : undefined;
  if (failures.length - limited >= maxAttempts) return spent("retry.maxAttempts is reached");
  if (isGateway(last) && failures.filter(isGateway).length > MAX_GATEWAY_RETRIES) {
    return spent("a 502 or 504 is retried three times at most");
  }
  return undefined;
}

/** What to do after the last of `failures`. Pure: the whole retry policy is here. */
export function decide(failures: Failure[], situation: Situation): Decision {
  const { policy, jitter, timeLeftMs } = situation;
  const last = failures.at(-1) as Failure;
  const { retryAfterMs } = last;

  if (last.kind === "not_found" && situation.method === "DELETE" && !last.inDoubt) {
    if (failures.some((failure) => failure.inDoubt)) return { action: "deleted" };
  }
  const refreshes = isUnauthorized(last) && !last.inDoubt && situation.canRefreshToken && situation.replayable;
  if (refreshes && failures.filter(isUnauthorized).length > 1) return stopping("a fresh token was refused too");
  if (refreshes && !retryAfterMs) return { action: "retry", reason: "token", delayMs: 0 };

  const mustLook = last.inDoubt && !situation.repeatable;
  if (last.kind === "aborted") return stopping();
  if (mustLook && !situation.canReconcile) return stopping("it is not safe to repeat");
  const stop = last.nature === "terminal" ? {} : whyNotResend(failures, last, situation);
  if (stop && !mustLook && !refreshes) return { action: "stop", stop };
  if (retryAfterMs !== undefined && retryAfterMs > policy.retry.maxRetryAfterMs) {
    return stopping(`the server asks for a wait of ${retryAfterMs} ms, over retry.maxRetryAfterMs`);
  }

  const waitMs =
    retryAfterMs === undefined
      ? backoffMs(failures, policy, jitter)
      : retryAfterMs + Math.floor(jitter * SERVER_WAIT_JITTER_MS);
  const lookAfterMs = retryAfterMs === undefined ? policy.settleMs + waitMs : Math.max(policy.settleMs, waitMs);
  const delayMs = mustLook ? lookAfterMs : waitMs;
  if (delayMs >= timeLeftMs) return stopping(`timeout.totalMs leaves no time to wait ${delayMs} ms`, true);
  if (mustLook) return { action: "retry", reason: "reconcile", delayMs, stop };
  const reason = refreshes ? "token" : retryAfterMs === undefined ? "backoff" : "retry-after";
  return { action: "retry", reason, delayMs };
}
