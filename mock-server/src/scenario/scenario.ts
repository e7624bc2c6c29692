import type { DialectName } from "../limits/dialects.js";
import type { Fault } from "./fault.js";

/** The weather. The same seed and requests give the same replies. */
export interface Scenario {
  $schema?: string;
  description?: string;
  seed?: number;
  /** Counted for each credential. A request must pass all that match it. */
  limits?: Limit[];
  /** The first rule that fires wins; those below it do not see the request. */
  faults?: Rule[];
  /** How far ahead the server's clock runs, in `Date` and in reset headers. */
  clockSkewMs?: number;
  /** What the twin's accounts start with. */
  data?: unknown;
}

/** `POST /v1/connections`, a path or an operationId, or a list of them. `*` is a wildcard. */
export type Match = string | string[];

export interface Limit {
  name?: string;
  type: "bucket" | "leaky" | "window" | "sliding" | "points" | "concurrent";
  limit: number;
  /** 1000 by default. */
  intervalMs?: number;
  /** How many pass at once: by default `limit` for a `bucket`, and 1 for `leaky`. */
  burst?: number;
  match?: Match;
  /** The dialect in which replies announce this limit. By default only a refusal does, by `Retry-After`. */
  headers?: DialectName;
  /** The status of a refusal, where the dialect's own is not wanted. */
  status?: number;
  /** What a call spends of a `points` limit: one number, or one for each `match`. */
  cost?: number | Record<string, number>;
}

/** Every trigger that a rule has must agree. With none, it fires on each matching request. */
export interface Rule {
  match?: Match;
  /** One step for each matching request, then no more. */
  sequence?: (Fault | "pass")[];
  fault?: Fault;
  probability?: number;
  /** Fires on every nth matching request. */
  every?: number;
  /** `[fromMs, toMs]`, since the scenario was set or the mock reset. */
  between?: [number, number];
  /** Counts `between` from the first matching request instead. */
  since?: "start" | "first-request";
  /** Repeats `between` with this period. */
  periodMs?: number;
}
