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
