import { demand, demandKeys, demandNumber } from "../checks.js";
import { systemClock } from "../clock.js";
import { overlay } from "../retry/policy.js";
import { ignore, TimeoutError, within } from "../waiting.js";
import { type Budget, failureFrom, runStep, type StepPolicy } from "./run-step.js";
import type { Step, StepOptions, StepReport, StepRetry, StepWork, TaskOptions, TaskOutcome } from "./types.js";

const DEFAULT_POLICY: StepPolicy = { maxAttempts: 3, baseDelayMs: 500, maxDelayMs: 30_000 };

const withRetry = (base: StepPolicy, retry?: StepRetry): StepPolicy =>
  overlay(base, retry === false ? { maxAttempts: 1 } : retry, "retry");

/** Runs the named steps of `body` under one deadline and one cap on attempts. It rejects only for a bad option. */
export async function runTask<Value>(
  body: (step: Step) => Promise<Value>,
  options: TaskOptions = {},
): Promise<TaskOutcome<Value>> {
  demand(typeof body === "function", "runTask", "called as runTask(async (step) => { … }, options)");
  demandKeys(options, "runTask's options", ["totalMs", "maxAttempts", "retry", "signal", "clock", "random"]);
  const { totalMs = 600_000, maxAttempts = 100, signal, clock = systemClock, random = Math.random } = options;
  demandNumber(totalMs, "totalMs", 1);
  demandNumber(maxAttempts, "maxAttempts", 1);
  const policy = withRetry(DEFAULT_POLICY, options.retry);
  const end = new AbortController();
  const deadline = clock.now() + totalMs;
  const budget: Budget = { attemptsLeft: maxAttempts, deadline, signal: end.signal, clock, random };
  const runs = new Map<string, Promise<StepReport>>();

  async function step(name: string, work: StepWork<unknown>, own: StepOptions = {}): Promise<unknown> {
    demand(typeof name === "string" && !runs.has(name), "a step's name", "a text that no other step has", name);
    demand(typeof work === "function", `step "${name}"`, "given a function");
    demandKeys(own, `the options of step "${name}"`, ["retry", "repeat", "optional", "isTransient"]);
    demand([undefined, "safe", "unsafe"].includes(own.repeat), "repeat", '"safe" or "unsafe"', own.repeat);
    const run = runStep(name, work, { ...own, policy: withRetry(policy, own.retry) }, budget);
    runs.set(name, run);
    const { status, value, error } = await run;
    if (error && !(own.optional && status === "failed")) throw error.cause;
    return value;
  }

  const ending = await within(clock, totalMs, signal, async () => body(step as Step)).then(
    (value) => ({ value }),
    (thrown: unknown) => ({ thrown }),
  );
  const isCancelled = "thrown" in ending && signal?.aborted;
  const isLate = "thrown" in ending && !isCancelled && ending.thrown instanceof TimeoutError;
  end.abort("thrown" in ending && (isCancelled || isLate) ? ending.thrown : new Error("The task ended first."));

  const reports = new Map<string, StepReport>();
  for (const [name, run] of runs) await run.then((report) => reports.set(name, report), ignore);
  const attempts = [...reports.values()].reduce((sum, report) => sum + report.attempts, 0);
  const counts = { attempts, steps: Object.fromEntries(reports) };
  const errors = [...reports.values()].flatMap((report) => report.error ?? []);
  if ("value" in ending) {
    const [error] = errors;
    return error ? { status: "partial", ...ending, error, ...counts } : { status: "success", ...ending, ...counts };
  }
  const error = errors.findLast(({ cause }) => cause === ending.thrown) ?? failureFrom(ending.thrown);
  for (const report of isLate ? reports.values() : []) if (report.status === "cancelled") report.status = "failed";
  if (isLate) Object.assign(error, { transient: true, exhausted: true });
  return { status: isCancelled ? "cancelled" : "failed", error, ...counts };
}
