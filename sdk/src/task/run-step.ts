import type { Clock } from "../clock.js";
import { isEvenkeelError } from "../errors/error.js";
import { describeCause } from "../errors/redact.js";
import { type Backoff, delayAfter } from "../retry/backoff.js";
import { sleep, within } from "../waiting.js";
import { throwIfFailed } from "./returned.js";
import type { StepOptions, StepReport, StepWork, TaskFailure } from "./types.js";

export interface StepPolicy extends Backoff {
  maxAttempts: number;
}

/** What the steps of one task share. */
export interface Budget {
  attemptsLeft: number;
  readonly deadline: number;
  /** Fires at the deadline, the abort or the end of the task. */
  readonly signal: AbortSignal;
  readonly clock: Clock;
  random(): number;
}

export const failureFrom = (cause: unknown, facts?: Partial<TaskFailure>): TaskFailure => ({
  attempt: 0,
  message: isEvenkeelError(cause) ? cause.message : describeCause(cause),
  transient: false,
  exhausted: false,
  applied: "no",
  cause,
  ...facts,
});

/** Runs a step until it succeeds or must stop. */
export async function runStep(
  step: string,
  work: StepWork<unknown>,
  options: StepOptions & { policy: StepPolicy },
  budget: Budget,
): Promise<StepReport> {
  const { clock, signal } = budget;
  const { policy, isTransient = () => options.repeat === "safe" } = options;
  let attempts = 0;
  let applied: TaskFailure["applied"] = "no";
  let last: TaskFailure | undefined;

  while (!signal.aborted && budget.attemptsLeft > 0) {
    const attempt = ++attempts;
    budget.attemptsLeft--;
    try {
      const value = await within(clock, Infinity, signal, async (own) => work({ signal: own, attempt }));
      throwIfFailed(value, clock.now());
      return { status: "success", attempts, value };
    } catch (cause) {
      const known = isEvenkeelError(cause) ? cause : undefined;
      if (known?.applied !== "no") applied = "unknown";
      if (signal.aborted) break;
      // The SDK's own attempts are charged here, and the next run is taken to cost as many: so they cannot multiply.
      const cost = Math.max(1, known?.attempts ?? 1);
      attempts += cost - 1;
      budget.attemptsLeft -= cost - 1;
      const transient = known?.transient ?? isTransient(cause);
      last = failureFrom(cause, { step, attempt: attempts, transient, applied });
      const isRepeatable = applied === "no" || options.repeat === "safe";
      if (!transient || !isRepeatable) return { status: "failed", attempts, error: last };

      const delayMs = delayAfter(attempts, policy, budget.random(), known?.retryAfterMs);
      const room = Math.min(policy.maxAttempts - attempts, budget.attemptsLeft);
      if (cost > room || clock.now() + delayMs >= budget.deadline) break;
      await sleep(clock, delayMs, signal).catch(() => {});
    }
  }
  const facts = { step, attempt: attempts, applied };
  if (signal.aborted) return { status: "cancelled", attempts, error: failureFrom(signal.reason, facts) };
  last ??= failureFrom(new Error("The task's maxAttempts was spent before this step."), facts);
  return { status: "failed", attempts, error: { ...last, exhausted: true } };
}
