import { demand } from "../checks.js";
import { EvenkeelError } from "../errors/error.js";
import { ignore, onAbort } from "../waiting.js";
import type { Dispatcher, Waiter } from "./dispatcher.js";
import type { Rule } from "./limit.js";
import type { Permit, PermitRequest } from "./types.js";

interface Desk {
  dispatcher: Dispatcher;
  /** How many calls wait on each route. */
  waitingOn: Map<string, number>;
  maxQueue: number;
  queueTimeoutMs: number;
  rulesFor(route: string, cost: number): Rule[];
  permitFor(route: string, releaseInStore: () => void): Permit;
}

const MAX_PRIORITY = 100;

/** One call's time in the queue. It ends in a permit, an abort, a timeout, or a pause that is too long for it. */
export function waitForTurn(desk: Desk, request: PermitRequest): Promise<Permit> {
  return new Promise((resolve, reject) => {
    const { dispatcher, maxQueue, waitingOn } = desk;
    const { clock, queue, book } = dispatcher;
    const { route = "", cost = 1, priority = 0, signal, timeoutMs = Infinity, maxRetryAfterMs = Infinity } = request;
    const isPriority = Number.isInteger(priority) && Math.abs(priority) <= MAX_PRIORITY;
    demand(isPriority, "priority", "a whole number from -100 to 100", priority);
    if (signal?.aborted) return reject(signal.reason);
    const deadline = clock.now() + timeoutMs;
    let leave = ignore;
    let stopWatching = ignore;
    let waiting = true;

    const end = (): void => {
      waiting = false;
      leave();
      leave = ignore;
      stopWatching();
    };
    const giveUp = (kind: EvenkeelError["kind"], message: string, retryAfterMs?: number): void =>
      waiter.refuse(new EvenkeelError({ kind, message, retryAfterMs, transient: true }));
    const waiter: Waiter = {
      route,
      cost,
      rules: [],
      admit(release) {
        end();
        resolve(desk.permitFor(route, release));
      },
      refuse(error) {
        end();
        reject(error);
        // Those behind it may fit, and an empty queue needs no timer.
        queueMicrotask(() => dispatcher.wake());
      },
      hold(until) {
        const waitMs = Math.ceil(until - clock.now());
        if (waitMs > 0 && (waitMs > maxRetryAfterMs || until >= deadline)) {
          giveUp("rate_limited", `the server wants no call for ${waitMs} ms, longer than this one may wait`, waitMs);
        }
      },
      refile() {
        try {
          waiter.rules = desk.rulesFor(route, cost);
        } catch (error) {
          return waiter.refuse(error);
        }
        leave();
        const lane = waiter.rules.reduce((key, { name }) => `${key}\t${name}`, priority + book.keyOf(route));
        leave = queue.add(lane, priority, waiter);
      },
    };

    waiter.refile();
    if (waiting) waiter.hold(dispatcher.heldUntil(route));
    if (waiting) dispatcher.wake();
    if (!waiting) return;
    if (queue.size > maxQueue + dispatcher.asking) {
      return giveUp("queue_full", `${maxQueue} calls already wait for the limiter (maxQueue)`);
    }
    const limitMs = Math.min(timeoutMs, desk.queueTimeoutMs);
    const expire = (): void => giveUp("queue_timeout", `the limiter gave no permit within ${Math.round(limitMs)} ms`);
    const cancelTimer = limitMs < Infinity ? clock.after(limitMs, expire) : ignore;
    const unwatch = onAbort(signal, () => waiter.refuse(signal?.reason));
    const count = (change: number): void => {
      const total = (waitingOn.get(route) ?? 0) + change;
      if (total > 0) waitingOn.set(route, total);
      else waitingOn.delete(route);
    };
    count(1);
    stopWatching = () => {
      count(-1);
      cancelTimer();
      unwatch();
    };
  });
}
