import type { Journal, Scenario } from "@evenkeel/mock-server";
import type { Policy } from "../invariants/policy.js";
import type { CallRecord, InvariantName, Verdict } from "../invariants/verdict.js";
import type { CreateClient } from "./players/plain.js";

export interface ConformOptions {
  /** Any client that can be called like `fetch`. Without this or a `driver`, Evenkeel's own SDK is tested. */
  client?: CreateClient;
  /** The deadline that this `client` keeps for a whole call, if it has one. */
  totalMs?: number;
  /** A shell command that speaks the JSON-lines protocol. It runs on real sockets. */
  driver?: string;
  /** Real sockets and real time. Default: in memory, in virtual time. */
  sockets?: boolean;
  /** How many schedules. Default 1,000, or 48 on real sockets. */
  runs?: number;
  /** The first schedule's seed; each next one has the next number. Default: drawn at random. */
  seed?: number;
  policy?: Partial<Policy>;
  /** Whether to look for the simplest form of each failure. Default true. */
  shrink?: boolean;
  /** Called before the first schedule and after each. */
  onProgress?(progress: { seed: number; runs: number; done: number; failedRuns: number }): void;
}

/** Each invariant's counts are over all schedules. Its `violations` are those of its shrunk failure. */
export interface ConformResult extends Verdict {
  runs: number;
  seed: number;
  /** How many schedules had a violation. */
  failedRuns: number;
  /** For each violated invariant, the first schedule that showed it, shrunk. */
  failures: Failure[];
  /** One schedule's journal, to be looked at: the first failure's, or else a busy one. */
  journal: Journal;
}

export interface Failure {
  invariant: InvariantName;
  /** With `runs: 1`, this seed finds and shrinks the same failure. */
  seed: number;
  /** The server's half, for `createMock` or `evenkeel mock --scenario`. */
  scenario: Scenario;
  /** The document that the scenario is for. Left out, the Celigo twin. */
  spec?: object;
  /** The client's half. */
  requests: {
    name: string;
    kind: string;
    method: string;
    path: string;
    body?: object;
    atMs: number;
    abortAfterMs?: number;
  }[];
  conditions: { attemptMs: number; totalMs: number; skewMs: number; latencyMs: number; limitsTold: boolean };
  journal: Journal;
  calls: CallRecord[];
}
