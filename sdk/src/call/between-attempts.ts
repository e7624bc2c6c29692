import { isEvenkeelError } from "../errors/error.js";
import { explain } from "../errors/explain.js";
import type { Decision } from "../retry/decide.js";
import type { Failure } from "../retry/failure.js";
import { sleep, within } from "../waiting.js";
import { checkBreaker, Halt, OUT_OF_BUDGET, obtainToken } from "./admit.js";
import type { Attempt } from "./attempt.js";
import type { Call } from "./call.js";

/** Does what must come before the next attempt. Returns the write, where a look found it. */
export async function prepareRetry(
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

/** An empty list, a failed reply or a call's whole result must not pass for the write, which would then be lost. */
function foundIn(answer: unknown): unknown {
  const { data, error, response } = Object(answer);
  if (answer instanceof Response && !answer.ok) throw new Error(`the look was answered ${answer.status}`);
  if (isEvenkeelError(error)) throw error;
  if (response instanceof Response) return foundIn(response.ok ? data : response);
  // `rows.length && rows[0]` gives 0 for nothing, but 0 may also be an id.
  if (answer === 0 || answer === "") throw new Error("return the write, or undefined if it is not there");
  const isNothing = answer === null || answer === false || (Array.isArray(answer) && answer.length === 0);
  return isNothing ? undefined : answer;
}

async function look(call: Call): Promise<unknown> {
  const { attempts, firstSentAt: sentAt, options, context } = call;
  try {
    const answer = await within(context.clock, call.timeLeftMs, call.order.signal, async (signal) =>
      options.reconcile?.({ signal, attempts, sentAt, error: explain(call, {}) }),
    );
    const data = foundIn(answer);
    call.emit({ type: "reconcile", found: data !== undefined });
    return data;
  } catch (cause) {
    throw new Halt({ why: "reconcile could not tell whether it was applied", cause });
  }
}
