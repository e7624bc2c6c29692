import type { Fault, Limit, Rule } from "@evenkeel/mock-server";

/** One generated bad day: what the client is asked to do, and what the server does about it. */
export interface Schedule {
  /** Seeds the mock's and the client's chance. */
  seed: number;
  /** The Celigo twin, which has versions and rivals, or a small document, which has idempotency keys. */
  api: "celigo" | "shops";
  calls: PlannedCall[];
  /** Faults for any request that a call's own faults leave alone. */
  weather: Rule[];
  limits: Limit[];
  /** The client is told the limits beforehand. */
  limitsTold: boolean;
  /** How far the client's clock is ahead of the server's. */
  skewMs: number;
  /** The longest that a request takes to arrive. */
  latencyMs: number;
  attemptMs: number;
  totalMs: number;
}

export interface PlannedCall {
  /** `guarded-create` has an idempotency key, or looks before it resends. `update` reads, changes and writes. */
  kind: "read" | "create" | "guarded-create" | "replace" | "update" | "delete";
  atMs: number;
  abortAfterMs?: number;
  /** What its attempts meet, in order. */
  faults: Fault[];
}

/** Virtual time starts here, so that a schedule can hold a date. */
export const VIRTUAL_START = Date.UTC(2027, 0, 1);

export const nameOf = (index: number): string => `call-${index + 1}`;
