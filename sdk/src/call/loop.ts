import type { EvenkeelError } from "../errors/error.js";
import { explain } from "../errors/explain.js";
import { type Decision, decide } from "../retry/decide.js";
import { isSettled, isStream, settle } from "../transport/body.js";
import { discard } from "../transport/streams.js";
import { TimeoutError, within } from "../waiting.js";
import { admit, Halt, OUT_OF_TIME } from "./admit.js";
import { type Attempt, attempt } from "./attempt.js";
import { prepareRetry } from "./between-attempts.js";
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
    else {
      // The caller gets the mistake itself, but listeners must still see the call end.
      outcome.error = explain(call, { kind: "bad_request", cause: thrown });
      throw thrown;
    }
  } finally {
    call.emit({ type: "settled", error: outcome.error, durationMs: context.clock.now() - call.startedAt });
  }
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
