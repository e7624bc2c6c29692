import type { Clock } from "./clock.js";

export type Signal = AbortSignal | null | undefined;

export const ignore = (): void => {};

const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const callback of watchers.get(this) ?? []) callback();
}

/** Watches a signal until the returned function is called. Any number of calls share one listener. */
export function onAbort(signal: Signal, callback: () => void): () => void {
  if (!signal) return ignore;
  const callbacks = watchers.get(signal) ?? new Set();
  if (callbacks.size === 0) {
    watchers.set(signal, callbacks);
    signal.addEventListener("abort", notify);
  }
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener("abort", notify);
  };
}

export class TimeoutError extends Error {
  override readonly name = "TimeoutError";
}

/** Gives `work` at most `limitMs`. Rejects at the limit or the abort, even if the work ignores its own signal. */
export function within<T>(
  clock: Clock,
  limitMs: number,
  signal: Signal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason);
    const controller = new AbortController();
    const interrupt = (reason: unknown): void => {
      finish(reject, reason);
      controller.abort(reason);
    };
    const expire = (): void => interrupt(new TimeoutError(`timed out after ${Math.round(limitMs)} ms`));
    const cancelTimer = limitMs < Infinity ? clock.after(limitMs, expire) : ignore;
    const unwatch = onAbort(signal, () => interrupt(signal?.reason));
    function finish<Value>(settle: (value: Value) => void, value: Value): void {
      cancelTimer();
      unwatch();
      settle(value);
    }
    work(controller.signal).then(
      (value) => finish(resolve, value),
      (error) => finish(reject, error),
    );
  });
}

export function sleep(clock: Clock, delayMs: number, signal: Signal): Promise<void> {
  const wait = (own: AbortSignal) => new Promise<void>((resolve) => onAbort(own, clock.after(delayMs, resolve)));
  return within(clock, Infinity, signal, wait);
}
