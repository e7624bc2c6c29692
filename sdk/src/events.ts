import type { ErrorKind, EvenkeelError } from "./errors/error.js";
import type { LimitStatus } from "./limiter/limit.js";
import { ignore } from "./waiting.js";

export type BreakerState = "closed" | "open" | "half-open";

export type EventDetail =
  /** A request is about to leave. `setHeader` is for trace context. */
  | { type: "attempt"; queuedMs: number; setHeader(name: string, value: string): void }
  /** It has ended: with a `status` if a reply came, and a `kind` if it failed. */
  | { type: "response"; status?: number; kind?: ErrorKind; durationMs: number }
  /** The call goes on after `delayMs`. */
  | {
      type: "retry";
      reason: "retry-after" | "backoff" | "token" | "reconcile";
      kind: ErrorKind;
      status?: number;
      delayMs: number;
    }
  | { type: "reconcile"; found: boolean }
  /** A reply reported a quota. */
  | { type: "limits"; limits: LimitStatus[] }
  | { type: "breaker"; state: BreakerState }
  | { type: "settled"; error?: EvenkeelError; durationMs: number };

/** Something that happened in a call. It holds no credential, so it is safe to log whole. */
export type ClientEvent = EventDetail & {
  /** The same for all the events of one call, and unique in the process. */
  call: number;
  method: string;
  /** Without its query. */
  url: string;
  /** The path template, such as `/pets/{id}`. Under `createFetch`, the path. */
  route: string;
  /** Whether `route` is a template, and so fit to be a metric's label. */
  isTemplate: boolean;
  /** How many requests the call has made. */
  attempt: number;
  /** Epoch milliseconds. */
  at: number;
};

/** A listener that fails must not change the outcome of a call. */
export function notify<Value>(listener: (value: Value) => unknown, value: Value): void {
  try {
    (listener(value) as Promise<unknown> | undefined)?.catch?.(ignore);
  } catch {}
}
