import { throwIfFailed } from "../task/returned.js";
import type { Hold } from "./hold.js";
import type { Item, ItemError } from "./item.js";
import { interruption, itemErrorFrom } from "./item-error.js";
import { looseJson } from "./json.js";
import * as rules from "./rules.js";
import type { Settings } from "./settings.js";
import type { Handler } from "./types.js";

const isNothing = (found: unknown): boolean =>
  found === undefined || found === null || found === false || (Array.isArray(found) && found.length === 0);

/** Of a call's whole result, only the data is worth keeping. */
const dataOf = (value: unknown): unknown => {
  const { data, response, attempts, reconciled } = Object(value);
  return response instanceof Response || (reconciled === true && attempts > 0) ? data : value;
};

/** Takes a leased item one turn on: a look, a send, or both. Gives its next state, or nothing if the lease is lost. */
export async function deliver(found: Item, hold: Hold, settings: Settings): Promise<Item | undefined> {
  const { clock, random } = settings;
  const { handler, policy } = settings.handlers.get(found.type) as { handler: Handler; policy: rules.Policy };
  let item = found;

  async function call(step: "send" | "reconcile"): Promise<{ value?: unknown; error?: ItemError }> {
    const { id, attempts: attempt, sentAt = item.createdAt } = item;
    try {
      const context = { id, idempotencyKey: id, attempt, sentAt, signal: hold.signal };
      const value = await handler[step]?.(structuredClone(item.payload), context);
      throwIfFailed(value, clock.now());
      return { value: dataOf(value) };
    } catch (thrown) {
      return { error: itemErrorFrom(thrown, clock.now()) };
    }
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
    if (!isNothing(value)) return { ...rules.completed(item, looseJson(value), clock.now()), reconciled: true };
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
