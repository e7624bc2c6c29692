import type { Rule } from "./limit.js";

/** A request for up to `count` permits. Each spends `cost` of a `points` rule, and 1 of any other. */
export interface Claim {
  /** May be empty: the pause still applies. */
  rules: Rule[];
  cost: number;
  count: number;
}

export interface Grant {
  /** One function for each permit granted. The limiter calls it once, when that call's reply has ended. */
  releases: (() => void)[];
  /** Where none was granted: when to ask again. `Infinity` means after this limiter's next release. */
  waitMs?: number;
  /** Where none was granted: the names of the rules that had no room. Left out, all of them. */
  full?: string[];
  /** What is left of the pause, if one is in force. Nothing is granted during it. */
  pausedMs?: number;
}

/**
 * Where a limiter keeps its counts. Each method is one atomic step, and state is kept by rule name.
 *
 * A server may count a request as late as its reply, so a permit is *held* from `take` and *spent* at its release.
 * A rule has room for its `burst` (which is `limit`, except in a bucket), less what is held, less what was spent and has
 * not come back. Spending comes back steadily for `bucket` and `leaky`, after `intervalMs` for `window`, `sliding` and
 * `points`, and at once for `concurrent`. A shared store holds permits as leases, so that a dead process frees them.
 */
export interface LimiterStore {
  /** Grants as many permits as every rule has room for. If it rejects, those calls fail with that error. */
  take(claim: Claim): Grant | Promise<Grant>;
  /** Grants nothing for this long, unless a longer pause is in force. It must not throw. */
  pause(durationMs: number): void;
  /** Spends `count` permits ahead of time, after any pause, and gives the delay of each. */
  reserve(claim: Claim): number[] | Promise<number[]>;
  /** The room that a rule has, as last seen. */
  remaining?(rule: Rule): number | undefined;
}
