import type { Journal, JournalEntry } from "@evenkeel/mock-server";
import { InputError } from "@evenkeel/spec/table";
import type { Invariant } from "./invariant.js";
import { type Policy, resolvePolicy } from "./policy.js";
import { failedTransiently } from "./reading/attempt.js";
import { type Run, readRun } from "./reading/run.js";
import { backoff } from "./rules/backoff.js";
import { boundedAttempts } from "./rules/bounded-attempts.js";
import { deadline } from "./rules/deadline.js";
import { noDuplicateWrite } from "./rules/no-duplicate-write.js";
import { noLostUpdate } from "./rules/no-lost-update.js";
import { noTerminalRetry } from "./rules/no-terminal-retry.js";
import { promptRetry } from "./rules/prompt-retry.js";
import { quota } from "./rules/quota.js";
import { recovers } from "./rules/recovers.js";
import { retryAfter } from "./rules/retry-after.js";
import { sameRequest } from "./rules/same-request.js";
import { truthfulOutcome } from "./rules/truthful-outcome.js";
import {
  type CallRecord,
  INVARIANT_NAMES,
  type InvariantName,
  type InvariantResult,
  type Problem,
  type Verdict,
} from "./verdict.js";

export interface JudgeOptions {
  /** The client's own account of each call, which `deadline`, `truthful-outcome` and `recovers` need. */
  calls?: readonly CallRecord[];
  policy?: Partial<Policy>;
}

const INVARIANTS: Record<InvariantName, Invariant> = {
  "retry-after": retryAfter,
  "prompt-retry": promptRetry,
  "bounded-attempts": boundedAttempts,
  "no-terminal-retry": noTerminalRetry,
  backoff,
  "same-request": sameRequest,
  "no-duplicate-write": noDuplicateWrite,
  "no-lost-update": noLostUpdate,
  quota,
  deadline,
  "truthful-outcome": truthfulOutcome,
  recovers,
};

export const MAX_VIOLATIONS = 100;
const MAX_EVIDENCE = 12;

/** Holds a mock's journal against the invariants. */
export function judge(journal: Journal, options: JudgeOptions = {}): Verdict {
  if (!Array.isArray(journal?.entries)) {
    throw new InputError("judge takes { entries, dropped }: what mock.journal() or GET /__evenkeel/journal gives.");
  }
  const policy = resolvePolicy(options.policy);
  // A call whose first requests were dropped would seem to claim a write that never happened.
  const keptFrom =
    journal.dropped > 0 ? (journal.entries[0]?.at ?? Number.POSITIVE_INFINITY) : Number.NEGATIVE_INFINITY;
  const records = (options.calls ?? []).filter((record) => record.startedAt > keptFrom);
  const run = readRun(journal.entries, records, policy);
  const invariants = INVARIANT_NAMES.filter((name) => policy.invariants.includes(name)).map((name) => tally(name, run));
  const problems = findProblems(journal, invariants, policy);
  return { ok: problems.length === 0 && invariants.every(({ status }) => status !== "violated"), invariants, problems };
}

export function statusOf({ exercised, violationCount }: InvariantResult): InvariantResult["status"] {
  return violationCount > 0 ? "violated" : exercised > 0 ? "held" : "not-exercised";
}

function tally(name: InvariantName, run: Run): InvariantResult {
  const { description, needsRecords, check } = INVARIANTS[name];
  const result: InvariantResult = {
    name,
    description,
    status: "held",
    exercised: 0,
    violations: [],
    violationCount: 0,
  };
  let unclear = 0;
  for (const finding of check(run)) {
    if (finding === "unclear") unclear++;
    else result.exercised++;
    if (typeof finding === "string" || ++result.violationCount > MAX_VIOLATIONS) continue;
    const call = finding.call ?? finding.entries.at(-1)?.call;
    result.violations.push({ ...finding, entries: abridge(finding.entries), ...(call !== undefined && { call }) });
  }
  result.status = statusOf(result);
  if (unclear > 0) {
    const cases = unclear === 1 ? "1 case" : `${unclear} cases`;
    result.note = `In ${cases} the journal cannot tell a wrong retry from a separate call. To be judged on these, send the header x-evenkeel-call with a name for each call.`;
  } else if (needsRecords && result.exercised === 0 && run.reports.length === 0) {
    result.note = "This takes the client's own account of each call, which a journal does not hold.";
  }
  return result;
}

function abridge(entries: JournalEntry[]): JournalEntry[] {
  const unique = [...new Set(entries)];
  if (unique.length <= MAX_EVIDENCE) return unique;
  return [...unique.slice(0, MAX_EVIDENCE / 2), ...unique.slice(-MAX_EVIDENCE / 2)];
}

function findProblems({ entries, dropped }: Journal, invariants: InvariantResult[], policy: Policy): Problem[] {
  const problems: Problem[] = [];
  if (dropped > 0 && !policy.allowDropped) {
    problems.push({
      kind: "dropped",
      message: `The journal was full and dropped ${dropped} of its entries, which were not judged.`,
      remedy: "Make the run shorter or the journal larger, or set allowDropped in the policy.",
    });
  }
  if (policy.allowNoFault) return problems;
  const troubled = (entry: JournalEntry): boolean =>
    Boolean(entry.fault) || failedTransiently(entry) || Boolean(entry.quotas?.some(({ remaining }) => remaining === 0));
  if (entries.length === 0) {
    problems.push({
      kind: "no-requests",
      message: "No request reached the mock, so nothing was tested.",
      remedy: "Point the client at the mock's URL.",
    });
  } else if (!entries.some(troubled) && invariants.every(({ status }) => status !== "violated")) {
    problems.push({
      kind: "no-fault",
      message: "No fault fired, so nothing was tested.",
      remedy: "Use a scenario whose faults match the client's requests, or set allowNoFault in the policy.",
    });
  }
  return problems;
}
