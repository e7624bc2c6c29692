import fc from "fast-check";
import { judge } from "../invariants/judge.js";
import type { Policy } from "../invariants/policy.js";
import type { InvariantName, Verdict } from "../invariants/verdict.js";
import { type Range, schedules } from "./generate.js";
import { type Played, play, type Subject } from "./play.js";
import { seededRandom } from "./random.js";
import type { Schedule } from "./schedule.js";

export interface Trial extends Played {
  schedule: Schedule;
  verdict: Verdict;
}

export interface Trials {
  run(seed: number): Promise<Trial>;
  /** The simplest schedule that is found to violate the same invariant. */
  shrink(seed: number, failed: Trial, invariant: InvariantName): Promise<Trial>;
}

const SHRINK_TRIES = { virtual: 1500, real: 8 };
// The SDK's jitter after a rate limit, which the invariants allow anyone, and a little more.
const VIRTUAL_SLACK_MS = 300;

export function trialsOf(subject: Subject, range: Range, policy: Partial<Policy>): Trials {
  const { virtual } = range;
  const arbitrary = schedules(range);
  const parametersOf = (seed: number) => ({ seed: seededRandom(seed)() * 2 ** 32, numRuns: 1, unbiased: true });

  async function attempt(schedule: Schedule): Promise<Trial> {
    const { journal, calls } = await play(schedule, subject);
    const { latencyMs, limitsTold, limits } = schedule;
    const exact = virtual && { toleranceMs: 1, inFlightMs: latencyMs, slackMs: VIRTUAL_SLACK_MS + latencyMs };
    const fitted = { ...exact, selfPaced: limitsTold && limits.length > 0, ...policy };
    return { schedule, journal, calls, verdict: judge(journal, { calls, policy: fitted }) };
  }

  return {
    run: (seed) => attempt(fc.sample(arbitrary, parametersOf(seed))[0] as Schedule),
    async shrink(seed, failed, invariant) {
      let smallest = failed;
      let triesLeft = SHRINK_TRIES[virtual ? "virtual" : "real"];
      async function stillFails(schedule: Schedule): Promise<boolean> {
        if (triesLeft-- <= 0) return false;
        const trial = await attempt(schedule);
        const fails = trial.verdict.invariants.some(({ name, status }) => name === invariant && status === "violated");
        if (fails) smallest = trial;
        return fails;
      }
      // Real time leaves room for only a few tries, which are best spent on leaving whole parts out.
      if (virtual)
        await fc.check(
          fc.asyncProperty(arbitrary, async (each) => !(await stillFails(each))),
          parametersOf(seed),
        );
      for (let smaller = withOnePartLess(smallest.schedule); smaller.length > 0; ) {
        if (await stillFails(smaller.shift() as Schedule)) smaller = withOnePartLess(smallest.schedule);
      }
      return smallest;
    },
  };
}

/** fast-check makes values simple, but may leave the end of a list standing. */
function withOnePartLess(schedule: Schedule): Schedule[] {
  const { calls, weather, limits } = schedule;
  const lessOne = <T>(items: T[]): T[][] => items.map((_, index) => items.toSpliced(index, 1));
  const changes: Partial<Schedule>[] = [
    ...(calls.length > 1 ? [...calls.map((call) => [call]), ...lessOne(calls)] : []).map((calls) => ({ calls })),
    ...lessOne(weather).map((weather) => ({ weather })),
    ...lessOne(limits).map((limits) => ({ limits })),
    ...calls.flatMap((call, index) =>
      lessOne(call.faults).map((faults) => ({ calls: calls.with(index, { ...call, faults }) })),
    ),
  ];
  return changes.map((change) => ({ ...schedule, ...change }));
}
