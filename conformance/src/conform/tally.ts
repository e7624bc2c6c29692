import { statusOf } from "../invariants/judge.js";
import type { InvariantName, InvariantResult } from "../invariants/verdict.js";
import { GROUNDS } from "./grounds.js";
import type { ConformResult, Failure } from "./options.js";
import { scenarioOf, taskOf } from "./scenario.js";
import type { Trial, Trials } from "./trial.js";

// A sample is there to be read, so it should be eventful but short.
const SAMPLE_ENTRIES = 40;

/** Adds up the schedules' verdicts, in memory that does not grow with their number. */
export class Tally {
  done = 0;
  failedRuns = 0;
  readonly #totals = new Map<InvariantName, InvariantResult>();
  readonly #firstFailures = new Map<InvariantName, { seed: number; trial: Trial }>();
  #problems: ConformResult["problems"] | undefined;
  #sample: ConformResult["journal"] = { entries: [], dropped: 0 };

  add(seed: number, trial: Trial): void {
    const { verdict, journal } = trial;
    this.done++;
    if (verdict.invariants.some(({ status }) => status === "violated")) this.failedRuns++;
    for (const { name, description, status, exercised, violationCount } of verdict.invariants) {
      const total = this.#totals.get(name) ?? {
        name,
        description,
        status,
        exercised: 0,
        violations: [],
        violationCount: 0,
      };
      total.exercised += exercised;
      total.violationCount += violationCount;
      this.#totals.set(name, total);
      const earliest = this.#firstFailures.get(name)?.seed ?? Number.POSITIVE_INFINITY;
      if (status === "violated" && seed < earliest) this.#firstFailures.set(name, { seed, trial });
    }
    // A quiet schedule is no problem, unless they all are.
    if (this.#problems?.length !== 0) this.#problems = verdict.problems;
    const { length } = journal.entries;
    if (length > this.#sample.entries.length && length <= SAMPLE_ENTRIES) this.#sample = journal;
  }

  async conclude(seed: number, shrink?: Trials["shrink"]): Promise<ConformResult> {
    const invariants = [...this.#totals.values()].map((total) => ({ ...total, status: statusOf(total) }));
    const failures: Failure[] = [];
    for (const result of invariants) {
      const first = this.#firstFailures.get(result.name);
      if (!first) continue;
      const shrunk = (await shrink?.(first.seed, first.trial, result.name)) ?? first.trial;
      const { violations = [] } = shrunk.verdict.invariants.find(({ name }) => name === result.name) ?? {};
      const replay = `To see it again, play one run with seed ${first.seed}.`;
      result.violations = violations.map((violation) => ({ ...violation, remedy: `${violation.remedy} ${replay}` }));
      failures.push(failureOf(result.name, first.seed, shrunk));
    }
    const problems = this.#problems ?? [];
    const ok = this.failedRuns === 0 && problems.length === 0;
    const journal = failures[0]?.journal ?? this.#sample;
    return { ok, invariants, problems, runs: this.done, seed, failedRuns: this.failedRuns, failures, journal };
  }
}

function failureOf(invariant: InvariantName, seed: number, { schedule, journal, calls }: Trial): Failure {
  const { api, attemptMs, totalMs, skewMs, latencyMs, limitsTold } = schedule;
  const requests = schedule.calls.map((planned, index) => {
    const { name, kind, method, path, body } = taskOf(schedule, planned, index);
    return { name, kind, method, path, body, atMs: planned.atMs, abortAfterMs: planned.abortAfterMs };
  });
  const conditions = { attemptMs, totalMs, skewMs, latencyMs, limitsTold };
  return {
    invariant,
    seed,
    scenario: scenarioOf(schedule),
    spec: GROUNDS[api].spec,
    requests,
    conditions,
    journal,
    calls,
  };
}
