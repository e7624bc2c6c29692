import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import timerPromises from "node:timers/promises";
import type { Clock } from "@evenkeel/mock-server";

type Callback = (...values: unknown[]) => void;

/** Stands in for Node's `Timeout`. */
class Timer {
  cancel: () => void;

  constructor(readonly start: () => () => void) {
    this.cancel = start();
  }
  refresh(): this {
    this.cancel();
    this.cancel = this.start();
    return this;
  }
  ref = (): this => this;
  unref = (): this => this;
  hasRef = (): boolean => true;
}

/**
 * Points the process's timers, dates and `Math.random` at these, so that a client that takes no clock still runs in
 * virtual time. Returns the function that puts the real ones back.
 */
export function replaceGlobalTime(clock: Clock, random: () => number): () => void {
  const startedAt = clock.now();
  const realClear = clearTimeout;
  // Like Node, it fires an overlong or senseless delay after a millisecond.
  const after = (delayMs: unknown, callback: () => void): (() => void) =>
    clock.after(Number(delayMs) >= 1 && Number(delayMs) < 2 ** 31 ? Number(delayMs) : 1, callback);
  const clear = (timer: unknown): void => (timer instanceof Timer ? timer.cancel() : realClear(timer as number));
  const sleep = (delayMs: number, value?: unknown, { signal }: { signal?: AbortSignal } = {}): Promise<unknown> =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener("abort", () => reject(signal.reason), { once: true });
      after(delayMs, () => resolve(value));
    });
  const functions = {
    setTimeout: Object.assign(
      (callback: Callback, delayMs?: number, ...values: unknown[]) =>
        new Timer(() => after(delayMs, () => callback(...values))),
      { [Symbol.for("nodejs.util.promisify.custom")]: sleep },
    ),
    setInterval(callback: Callback, delayMs?: number, ...values: unknown[]) {
      const timer: Timer = new Timer(() =>
        after(delayMs, () => {
          timer.refresh();
          callback(...values);
        }),
      );
      return timer;
    },
    clearTimeout: clear,
    clearInterval: clear,
  };
  const VirtualDate = new Proxy(Date, {
    construct: (real, values, target) => Reflect.construct(real, values.length > 0 ? values : [clock.now()], target),
    get: (real, key) => (key === "now" ? () => Math.floor(clock.now()) : Reflect.get(real, key)),
  });
  function timeout(delayMs: number): AbortSignal {
    const controller = new AbortController();
    after(delayMs, () => controller.abort(new DOMException("The operation timed out", "TimeoutError")));
    return controller.signal;
  }

  const restores = [
    replace(globalThis, { ...functions, Date: VirtualDate }),
    replace(timers, functions),
    replace(timerPromises, { setTimeout: sleep }),
    replace(performance, { now: () => clock.now() - startedAt }),
    replace(AbortSignal, { timeout }),
    replace(Math, { random }),
  ];
  syncBuiltinESMExports();
  return () => {
    for (const restore of restores) restore();
    syncBuiltinESMExports();
  };
}

function replace(target: object, members: object): () => void {
  const real = Object.fromEntries(Object.keys(members).map((key) => [key, Reflect.get(target, key)]));
  Object.assign(target, members);
  return () => void Object.assign(target, real);
}
