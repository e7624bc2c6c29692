import type { Clock } from "./clock.js";
import type { EvenkeelError } from "./errors/error.js";
import type { ClientEvent } from "./events.js";
import type { Limiter } from "./limiter/types.js";

export interface TimeoutOptions {
  /** For one request, with its body. 30,000 by default. */
  attemptMs?: number;
  /** For the whole call, with every wait. 120,000 by default. */
  totalMs?: number;
}

export interface RetryOptions {
  /** Requests in all, not counting those that were rate limited. The one after a 401 is always made. 5 by default. */
  maxAttempts?: number;
  /** 5 by default. */
  maxRateLimitRetries?: number;
  /** The first backoff, which then doubles. 250 by default. */
  baseDelayMs?: number;
  /** The longest backoff. 30,000 by default. */
  maxDelayMs?: number;
  /** If the server asks for a longer wait, the call fails at once. 60,000 by default. */
  maxRetryAfterMs?: number;
}

export interface BreakerOptions {
  /** How many server faults in a row open it. 5 by default. */
  failures?: number;
  /** How long it refuses calls before it lets one through. 30,000 by default. */
  openMs?: number;
}

/** How the token travels. For `basic`, the token is `user:password`. */
export type Auth = { type: "bearer" | "basic" } | { type: "apiKey"; in: "header" | "query" | "cookie"; name: string };

export interface OperationPolicy {
  /** Whether sending it twice is harmless, where its method misleads. */
  repeat?: "safe" | "unsafe";
  /** The header in which the server honours an idempotency key. Each call then gets one. */
  idempotencyHeader?: string;
  /** Overrides the client's; `false` sends no token. */
  auth?: Auth | false;
  cost?: number;
}

/** By method and path template, such as `POST /pets/{id}/feed`. */
export type Operations = Record<string, OperationPolicy>;

/** A second opinion on a failed reply. */
export interface Classification {
  as: "rate_limited" | "transient" | "terminal";
  /** The wait, where the reply names none. */
  retryAfterMs?: number;
}

/** What `createClient` and `createFetch` both take. */
export interface ResilienceOptions {
  /** A function is called at the first call, and again after a 401: once for all the calls that met it. */
  token?: string | (() => string | Promise<string>);
  /** Bearer by default. */
  auth?: Auth;
  timeout?: TimeoutOptions;
  /** `false` makes one attempt, or two if a fresh token can be had after a 401. */
  retry?: RetryOptions | false;
  /** How many retries all calls together may make while the server answers none. 180 by default. */
  retryBudget?: number | false;
  /** Refuse calls locally while the server is down. Off by default. */
  breaker?: BreakerOptions | boolean;
  /** Pass one to state limits, or to share a quota between clients. */
  limiter?: Limiter;
  operations?: Operations;
  /** How long a write in doubt is given to land before `reconcile` looks. 1000 by default. */
  settleMs?: number;
  /** For an API whose status misleads. Return nothing to leave a reply to the usual rules. */
  classify?(reply: { status: number; headers: Headers; body: unknown }): Classification | undefined;
  /** The largest reply that is read into memory. 256 MiB by default. */
  maxBodyBytes?: number;
  /** Replaces `JSON.parse`, say to keep large integers whole. */
  parseJson?(text: string): unknown;
  onEvent?(event: ClientEvent): void;
  clock?: Clock;
  /** The source of jitter: from 0 up to 1. */
  random?(): number;
}

export interface ReconcileContext {
  /** Fires at the call's abort or deadline. */
  signal: AbortSignal;
  attempts: number;
  /** When the first attempt left, in epoch milliseconds on the client's clock. */
  sentAt: number;
  /** The failure that left the write in doubt. */
  error: EvenkeelError;
}

/** What one call takes. */
export interface CallOptions<Data = unknown> extends Pick<ResilienceOptions, "timeout" | "retry" | "settleMs"> {
  /** Whether sending it twice is harmless. Overrides the method and the document. */
  repeat?: "safe" | "unsafe";
  /** Says that the server honours this key, so a write in doubt may be resent. `true` makes one up. */
  idempotencyKey?: string | true;
  /** Looks for a write in doubt. Return it if it is there, nothing if it is not, and throw if you cannot tell. */
  reconcile?(context: ReconcileContext): Data | null | undefined | Promise<Data | null | undefined>;
  /** What the call spends of a `points` limit. */
  cost?: number;
  /** From -100 to 100; higher leaves the limiter's queue first. */
  priority?: number;
}
