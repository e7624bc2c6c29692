import type { Clock } from "../clock.js";
import type { Dialect } from "../headers/dialects.js";
import type { Reading } from "../headers/reading.js";
import type { Limit, LimitStatus } from "./limit.js";
import type { LimiterStore } from "./store.js";

export interface LimiterOptions {
  /** The limits that you know of. With none, the limiter goes by the server's headers and its 429s. */
  limits?: Limit[];
  /** Where the counts and the pause are kept. By default, in this process. */
  store?: LimiterStore;
  /** How many calls may wait; one more fails with `queue_full`. 100,000 by default. */
  maxQueue?: number;
  /** How long a call may wait before it fails with `queue_timeout`. By default, as long as its own deadline allows. */
  queueTimeoutMs?: number;
  /** Quota headers to read besides the built-in ones, over which they win. */
  dialects?: Dialect[];
  /** Whether to find the server's rate from its 429s. True by default. */
  adaptive?: boolean;
  alert?: UsageAlert;
  clock?: Clock;
}

export interface UsageAlert {
  /** The share of a limit, from 0 to 1, that must be used. 0.8 by default. */
  threshold?: number;
  /** The least time between two alerts for one limit. 60,000 by default. */
  cooldownMs?: number;
  onAlert(status: LimitStatus): void;
}

export interface PermitRequest {
  /** What a limit's `match` is held against, such as `GET /pets/{id}`. */
  route?: string;
  /** What the call spends of a `points` limit. 1 by default. */
  cost?: number;
  /** From -100 to 100; higher goes first. 0 by default. */
  priority?: number;
  signal?: AbortSignal | null;
  /** Fail with `queue_timeout` after this long. */
  timeoutMs?: number;
  /** Fail at once with `rate_limited` where the server has asked for a longer wait than this. */
  maxRetryAfterMs?: number;
}

/** The right to make one request. */
export interface Permit {
  /** Shows the limiter the reply. It learns the quota, and pauses for as long as a refusal asks. */
  observe(reply: Pick<Response, "status" | "headers">): Reading;
  /** Call it when the reply has ended, or the request has failed. */
  release(): void;
}

export interface Limiter {
  /** Waits for a permit. Rejects with an `EvenkeelError`, or with the signal's reason. */
  acquire(request?: PermitRequest): Promise<Permit>;
  /** Runs any function under a permit. */
  run<T>(work: (permit: Permit) => T | Promise<T>, request?: PermitRequest): Promise<T>;
  /** Reserves `count` calls, and gives the delay in milliseconds after which each may be made. */
  schedule(count: number, request?: Pick<PermitRequest, "route" | "cost">): Promise<number[]>;
  /** Resolves once no pause is in force and no quota that the server reports is spent. */
  waitForReset(options?: Pick<PermitRequest, "signal">): Promise<void>;
  /** Holds back every call for this long. */
  pause(durationMs: number): void;
  /** Replaces the limits, also for the calls that wait. A limit that keeps its name and type keeps its count. */
  setLimits(limits: Limit[]): void;
  limits(): LimitStatus[];
  /** `learnedPerSecond` is the pace found from 429s, while one is in force. */
  stats(): { queued: number; inFlight: number; pausedMs: number; learnedPerSecond?: number };
}
