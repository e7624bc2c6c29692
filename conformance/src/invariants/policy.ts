import { InputError } from "@evenkeel/spec/table";
import { INVARIANT_NAMES, type InvariantName } from "./verdict.js";

/** What the referee expects of a client. The defaults suit any sensible client on a busy machine. */
export interface Policy {
  /** The most attempts of one call, leaving out those that were rate limited. Default 6: one try and five retries. */
  maxAttempts: number;
  /** The most retries of one call after a rate limit. Default 10. */
  maxRateLimitRetries: number;
  /** A call that gives up before this many attempts did not recover. Default 3. */
  minAttempts: number;
  /** A client may give up on a longer wait than this. Default 60,000. */
  maxRetryAfterMs: number;
  /** Retries that are closer together than this, on average, have no backoff. Default 25. */
  minBackoffMs: number;
  /** How early a request may be, for timers that round. Default 50. */
  toleranceMs: number;
  /** How late a retry or an outcome may be, for jitter and a busy machine. Default 1,000. */
  slackMs: number;
  /** A request that arrives this soon after a reply left may have crossed it on the way. Default 250. */
  inFlightMs: number;
  /** Whom a rate limit's wait binds: every call with that credential (default), or only the call that was refused. */
  waitScope: "account" | "call";
  /** The client has limits of its own, so a long or even wait is not held against it. Default false. */
  selfPaced: boolean;
  /** The invariants that count. Default: all. */
  invariants: readonly InvariantName[];
  /** Pass a run in which nothing went wrong. Default false. */
  allowNoFault: boolean;
  /** Pass a journal that dropped entries. Default false. */
  allowDropped: boolean;
}

const DEFAULTS: Policy = {
  maxAttempts: 6,
  maxRateLimitRetries: 10,
  minAttempts: 3,
  maxRetryAfterMs: 60_000,
  minBackoffMs: 25,
  toleranceMs: 50,
  slackMs: 1000,
  inFlightMs: 250,
  waitScope: "account",
  selfPaced: false,
  invariants: INVARIANT_NAMES,
  allowNoFault: false,
  allowDropped: false,
};

/** Fills in the defaults. Throws an `InputError` for a key or a value that is wrong, since it may come from a file. */
export function resolvePolicy(given: Partial<Policy> = {}): Policy {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new InputError("A policy is an object, such as { maxAttempts: 3 }.");
  }
  const policy = { ...DEFAULTS };
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, key)) {
      throw new InputError(`The policy has no key "${key}". Its keys are ${Object.keys(DEFAULTS).join(", ")}.`);
    }
    if (value === undefined) continue;
    const wanted = unmetNeed(key as keyof Policy, value);
    if (wanted) throw new InputError(`The policy's ${key} is ${JSON.stringify(value)}. Give ${wanted}.`);
    Object.assign(policy, { [key]: value });
  }
  return policy;
}

function unmetNeed(key: keyof Policy, value: unknown): string | false {
  if (key === "waitScope") return value !== "account" && value !== "call" && '"account" or "call"';
  if (key === "invariants") {
    const known = Array.isArray(value) && value.length > 0 && value.every((name) => INVARIANT_NAMES.includes(name));
    return !known && `a list of one or more of ${INVARIANT_NAMES.join(", ")}`;
  }
  if (typeof DEFAULTS[key] === "boolean") return typeof value !== "boolean" && "true or false";
  const least = key.endsWith("Attempts") ? 1 : 0;
  return !(typeof value === "number" && value >= least) && `a number of ${least} or more`;
}
