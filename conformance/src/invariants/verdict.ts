import type { JournalEntry } from "@evenkeel/mock-server";

export const INVARIANT_NAMES = [
  "retry-after",
  "prompt-retry",
  "bounded-attempts",
  "no-terminal-retry",
  "backoff",
  "same-request",
  "no-duplicate-write",
  "no-lost-update",
  "quota",
  "deadline",
  "truthful-outcome",
  "recovers",
] as const;

export type InvariantName = (typeof INVARIANT_NAMES)[number];

export interface Verdict {
  /** No invariant was violated, and there is no `problem`. */
  ok: boolean;
  /** Those that the policy counts, in the order of `INVARIANT_NAMES`. */
  invariants: InvariantResult[];
  /** Why the run proves too little to pass. */
  problems: Problem[];
}

export interface InvariantResult {
  name: InvariantName;
  /** What it asks, to follow "The client". */
  description: string;
  status: "held" | "violated" | "not-exercised";
  /** How often it was put to the test, violations included. */
  exercised: number;
  /** The first hundred. */
  violations: Violation[];
  violationCount: number;
  /** What the journal could not tell, and how to make it tell. */
  note?: string;
}

export interface Violation {
  /** One plain sentence. It quotes the client's URLs, so escape it. */
  message: string;
  remedy: string;
  /** The evidence, oldest first. The last entry is where it went wrong. Empty only for a call that sent nothing. */
  entries: JournalEntry[];
  /** The call's `x-evenkeel-call` name, where it has one. */
  call?: string;
}

export interface Problem {
  kind: "no-requests" | "no-fault" | "dropped" | "command-failed";
  message: string;
  remedy: string;
}

/** The client's own account of one call. Times are epoch milliseconds on the mock's clock. */
export interface CallRecord {
  /** The `x-evenkeel-call` header that its requests carried. */
  name: string;
  startedAt: number;
  /** When it settled, or when the wait for it was given up. */
  endedAt: number;
  outcome: "success" | "failure" | "unsettled";
  /** What a failure claimed: whether the write may have taken effect. */
  applied?: "no" | "unknown";
  /** The time that the whole call was allowed. */
  totalMs?: number;
  abortedAt?: number;
}
