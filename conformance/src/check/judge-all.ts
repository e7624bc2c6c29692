import { judge, MAX_VIOLATIONS, statusOf } from "../invariants/judge.js";
import type { Policy } from "../invariants/policy.js";
import type { InvariantResult, Problem, Verdict } from "../invariants/verdict.js";
import type { ScopedJournal } from "./journals.js";

/** Judges each journal alone, as each is a world of its own, and adds the verdicts up. */
export function judgeAll(journals: ScopedJournal[], policy: Policy): Verdict {
  if (journals.length === 0) return judge({ entries: [], dropped: 0 }, { policy });
  const totals = new Map<string, InvariantResult>();
  const problems: Problem[] = [];
  for (const { scope, ...journal } of journals) {
    const verdict = judge(journal, { policy });
    problems.push(...verdict.problems);
    for (const result of verdict.invariants) {
      const violations = result.violations.map((violation) => (scope ? { ...violation, scope } : violation));
      const total = totals.get(result.name);
      totals.set(result.name, total ? add(total, { ...result, violations }) : { ...result, violations });
    }
  }
  // A quiet test is no problem, unless they all are.
  const quiet = problems.filter(({ kind }) => kind === "no-fault");
  const counted = problems.filter((problem) =>
    problem.kind === "no-fault" ? quiet.length === journals.length && problem === quiet[0] : true,
  );
  const invariants = [...totals.values()];
  return {
    ok: counted.length === 0 && invariants.every(({ status }) => status !== "violated"),
    invariants,
    problems: counted,
  };
}

function add(total: InvariantResult, more: InvariantResult): InvariantResult {
  const sum = {
    ...total,
    exercised: total.exercised + more.exercised,
    violationCount: total.violationCount + more.violationCount,
    violations: [...total.violations, ...more.violations].slice(0, MAX_VIOLATIONS),
    note: addNotes(total.note, more.note),
  };
  return { ...sum, status: statusOf(sum) };
}

function addNotes(first: string | undefined, second: string | undefined): string | undefined {
  if (!first || !second) return first ?? second;
  const cases = /(\d+) cases?/;
  return first.replace(cases, (_, count) => `${Number(count) + Number(cases.exec(second)?.[1] ?? 0)} cases`);
}
