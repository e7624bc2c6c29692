import type { EvenkeelError } from "../errors/error.js";
import { explain } from "../errors/explain.js";
import { type Decision, decide } from "../retry/decide.js";
import type { Failure } from "../retry/failure.js";
import { isSettled, isStream, settle } from "../transport/body.js";
import { discard } from "../transport/streams.js";
import { sleep, TimeoutError, within } from "../waiting.js";
import { admit, checkBreaker, Halt, OUT_OF_BUDGET, OUT_OF_TIME, obtainToken } from "./admit.js";
import { type Attempt, attempt } from "./attempt.js";
import type { Call } from "./call.js";

/** How a call ended. */
export interface Outcome {
  /** The last attempt, unless the call was settled by other means. */
  last?: Attempt;
  data?: unknown;
  error?: EvenkeelError;
  /** A write in doubt turned out to have been applied. */
  reconciled?: true;
}

/** The retry loop. It rejects only for a mistake of the caller's. */
export async function run(call: Call): Promise<Outcome> {
  const { order, context } = call;
  let outcome: Outcome = {};
  try {
    if (!isSettled(order.body)) await settleBody(call);
    for (;;) {
      const queuedAt = context.clock.now();
      const permit = await admit(call);
      const last = await attempt(call, permit, context.clock.now() - queuedAt);
      outcome = { last, data: last.data };
      if (!last.failure) break;

      const decision = decideFor(call);
      if (decision.action === "stop") throw new Halt(decision.stop);
      const settled = decision.action === "deleted" ? {} : await prepareRetry(call, last, decision);
      discard(last.content);
      if (settled) {
        outcome = { ...settled, reconciled: true };
        break;
      }
    }
  } catch (thrown) {
    const { signal } = order;
    if (signal?.aborted) outcome.error = explain(call, { kind: "aborted", cause: signal.reason });
    else if (thrown instanceof Halt) outcome.error = explain(call, thrown.stop);
    else if (thrown instanceof TimeoutError) outcome.error = explain(call, OUT_OF_TIME);
    else throw thrown;
  }
  call.emit({ type: "settled", error: outcome.error, durationMs: context.clock.now() - call.startedAt });
  return outcome;
}

async function settleBody({ order, context, timeLeftMs }: Call): Promise<void> {
  order.body = await within(context.clock, timeLeftMs, order.signal, () =>
    settle(order.body as Request, order.headers),
  );
}

function decideFor(call: Call): Decision {
  return decide(call.failures, {
    policy: call.policy,
    method: call.method,
    repeatable: call.repeatable,
    replayable: !isStream(call.order.body),
    canReconcile: Boolean(call.options.reconcile),
    canRefreshToken: Boolean(call.auth && call.context.tokens?.canRefresh),
    timeLeftMs: call.timeLeftMs,
    jitter: call.context.random(),
  });
}

/** Does what must come before the next attempt. Returns the write, where a look found it. */
async function prepareRetry(
  call: Call,
  last: Attempt,
  decision: Decision & { action: "retry" },
): Promise<{ data: unknown } | undefined> {
  const { budget, clock, tokens } = call.context;
  const { reason, delayMs } = decision;
  const { kind, nature } = last.failure as Failure;
  const checkBudget = (): void => {
    if (nature === "transient" && budget.isSpent) throw new Halt(OUT_OF_BUDGET);
  };
  if (reason === "token") {
    const refused = call.issued;
    tokens?.refuse(refused);
    await obtainToken(call);
    if (call.issued?.token === refused?.token) throw new Halt({ why: "the token function gave the same token again" });
  } else if (reason !== "reconcile") {
    checkBudget();
    checkBreaker(call, delayMs);
  }
  call.emit({ type: "retry", reason, kind, status: last.response?.status, delayMs });
  if (delayMs > 0) await sleep(clock, delayMs, call.order.signal);
  if (decision.reason === "reconcile") {
    const data = await look(call);
    if (data !== undefined) return { data };
    if (decision.stop) throw new Halt(decision.stop);
  }
  // Asked again, since the other calls' replies have had time to come.
  checkBudget();
  if (nature === "transient") budget.spend();
  return undefined;
}

async function look(call: Call): Promise<unknown> {
  const { attempts, firstSentAt: sentAt, options, context } = call;
  try {
    const data = await within(context.clock, call.timeLeftMs, call.order.signal, async (signal) =>
      options.reconcile?.({ signal, attempts, sentAt, error: explain(call, {}) }),
    );
    const found = data !== undefined && data !== null && data !== false;
    call.emit({ type: "reconcile", found });
    return found ? data : undefined;
  } catch (cause) {
    throw new Halt({ why: "reconcile could not tell whether it was applied", cause });
  }
}
