import { isEvenkeelError } from "../errors/error.js";
import type { Stop } from "../errors/explain.js";
import type { Permit } from "../limiter/types.js";
import { ignore, TimeoutError, within } from "../waiting.js";
import type { Call } from "./call.js";

/** Thrown inside a call to end it. It never reaches the caller. */
export class Halt {
  constructor(readonly stop: Stop) {}
}

export const OUT_OF_TIME: Stop = { kind: "timeout", why: "timeout.totalMs has passed", exhausted: true };
export const OUT_OF_BUDGET: Stop = { why: "the server seems down, and the retryBudget is spent", exhausted: true };

/** A local refusal gives the error its kind only if nothing was sent. After that, the last failure says more. */
function refusal(call: Call, stop: Stop): Halt {
  return new Halt(call.attempts > 0 ? { ...stop, kind: undefined } : stop);
}

export function checkBreaker(call: Call, afterMs = 0): void {
  const waitMs = call.context.breaker?.waitMs(call.context.clock.now()) ?? 0;
  if (waitMs <= afterMs) return;
  throw refusal(call, { kind: "circuit_open", why: "the circuit breaker is open", retryAfterMs: waitMs });
}

/** Gets the token, asking for it if there is none. */
export async function obtainToken(call: Call): Promise<void> {
  const { tokens, clock } = call.context;
  let forget = ignore;
  try {
    const limitMs = Math.min(call.policy.timeout.attemptMs, call.timeLeftMs);
    call.issued = await within(clock, limitMs, call.order.signal, async () => tokens?.get((it) => (forget = it)));
  } catch (cause) {
    if (cause instanceof TimeoutError) forget();
    const kind = cause instanceof TimeoutError ? "timeout" : "unauthorized";
    throw new Halt({ kind, why: "the token function gave no token", cause });
  }
}

/** Everything that an attempt waits for: the breaker, the token and the limiter. */
export async function admit(call: Call): Promise<Permit> {
  const { limiter, tokens, breaker, clock } = call.context;
  const { signal, route } = call.order;
  checkBreaker(call);
  // The token comes first: its function may be slow, or may need a permit of its own.
  if (call.auth && !tokens?.current) await obtainToken(call);
  else if (call.auth) call.issued = tokens?.current;

  let permit: Permit | undefined;
  try {
    permit = await limiter.acquire({
      route: `${call.method} ${route}`,
      cost: call.cost,
      priority: call.options.priority,
      signal,
      timeoutMs: call.timeLeftMs,
      maxRetryAfterMs: call.policy.retry.maxRetryAfterMs,
    });
    signal?.throwIfAborted();
    if (call.timeLeftMs <= 0) throw new Halt(OUT_OF_TIME);
    checkBreaker(call);
    call.isTrial = breaker?.send(clock.now(), (event) => call.emit(event)) ?? false;
    if (call.auth) call.issued = tokens?.current ?? call.issued;
    return permit;
  } catch (error) {
    permit?.release();
    if (!isEvenkeelError(error)) throw error;
    if (call.timeLeftMs <= 0) throw new Halt({ ...OUT_OF_TIME, why: "timeout.totalMs passed in the limiter's queue" });
    throw refusal(call, { kind: error.kind, why: error.message, retryAfterMs: error.retryAfterMs, cause: error.cause });
  }
}
