import { findingOfLook, resultOfSend } from "./answer.js";
import type { Hold } from "./hold.js";
import type { Item, ItemError } from "./item.js";
import { hanging, interruption, itemErrorFrom } from "./item-error.js";
import { looseJson } from "./json.js";
import * as rules from "./rules.js";
import type { Settings } from "./settings.js";
import type { Handler } from "./types.js";

type Step = "send" | "reconcile";
type Answer = { value?: unknown; error?: ItemError };

/** Takes a leased item one turn on: a look, a send, or both. Gives its next state, or nothing if the lease is lost. */
export async function deliver(found: Item, hold: Hold, settings: Settings): Promise<Item | undefined> {
  const { clock, random } = settings;
  const { handler, policy } = settings.handlers.get(found.type) as { handler: Handler; policy: rules.Policy };
  let item = found;

  async function ask(step: Step, signal: AbortSignal): Promise<Answer> {
    const { id, attempts: attempt, sentAt = item.createdAt } = item;
    try {
      const context = { id, idempotencyKey: id, attempt, sentAt, signal };
      const returned = await handler[step]?.(structuredClone(item.payload), context);
      return { value: await (step === "send" ? resultOfSend : findingOfLook)(returned, clock.now()) };
    } catch (thrown) {
      return { error: itemErrorFrom(thrown, clock.now()) };
    }
  }

  /** A handler that is out of time is told so, and given one more lease to end. Then it is left behind. */
  function call(step: Step): Promise<Answer> {
    const limit = hold.newController();
    let cancelTimer: () => void;
    return new Promise<Answer>((resolve) => {
      cancelTimer = clock.after(policy.timeoutMs, () => {
        limit.abort(new Error(`The handler's ${step} passed its timeoutMs of ${policy.timeoutMs}.`));
        // A send that is still running may write at any time, so not finding it proves nothing.
        const mayRepeat = step === "reconcile" || policy.idempotent;
        cancelTimer = clock.after(settings.leaseMs, () => resolve({ error: hanging(step, mayRepeat, clock.now()) }));
      });
      ask(step, limit.signal).then(resolve);
    }).finally(() => cancelTimer());
  }

  if (item.status === "working") {
    const after = item.looks > 0 ? rules.afterFailedLook : rules.afterFailedSend;
    return after(item, interruption(clock.now()), policy, random());
  }
  if (clock.now() < (item.nextAttemptAt ?? 0)) return item;

  if (rules.mustLook(item, policy)) {
    item = rules.looking(item, clock.now());
    if (!(await hold.save(item))) return undefined;
    const { value, error } = await call("reconcile");
    if (error) return rules.afterFailedLook(item, error, policy, random());
    if (value !== undefined) return { ...rules.completed(item, looseJson(value), clock.now()), reconciled: true };
  }

  const reason = rules.whyNotSend(item, policy, clock.now());
  if (reason) return rules.stopped(item, reason, clock.now());
  item = rules.sending(item, clock.now());
  if (!(await hold.save(item))) return undefined;
  // Too late to start, and nothing was sent: put it back as it was.
  if (!hold.isHeld()) return found;
  const { value, error } = await call("send");
  if (error) return rules.afterFailedSend(item, error, policy, random());
  return rules.completed(item, looseJson(value), clock.now());
}
