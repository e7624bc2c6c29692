import type { Clock } from "@evenkeel/mock-server";

export interface VirtualClock extends Clock {
  /** Jumps from timer to timer until `work` settles. Rejects where it waits on something that no timer will bring. */
  run<T>(work: Promise<T>): Promise<T>;
  /** Fires every timer that is due within `durationMs`, and stops there. */
  advance(durationMs: number): Promise<void>;
  /** How many timers are set. */
  pending(): number;
}

interface Timer {
  dueAt: number;
  callback: () => void;
}

// Some work, such as reading a Blob, takes real turns of the event loop.
const PATIENCE_MS = 2000;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** A clock on which waiting takes no time. Give the same one to the client and to the mock. */
export function createVirtualClock(startAt = Date.UTC(2027, 0, 1)): VirtualClock {
  let now = startAt;
  // Latest first, so the next one pops off the end; equal times fire in the order set.
  const timers: Timer[] = [];

  function fireNext(): void {
    const timer = timers.pop() as Timer;
    now = timer.dueAt;
    timer.callback();
  }

  return {
    now: () => now,
    pending: () => timers.length,
    after(delayMs, callback) {
      const timer = { dueAt: now + Math.max(0, delayMs), callback };
      timers.splice(timers.findLastIndex((other) => other.dueAt > timer.dueAt) + 1, 0, timer);
      return () => {
        const index = timers.lastIndexOf(timer);
        if (index >= 0) timers.splice(index, 1);
      };
    },
    async advance(durationMs) {
      const until = now + durationMs;
      for (await nextTurn(); (timers.at(-1)?.dueAt ?? Number.NaN) <= until; await nextTurn()) fireNext();
      now = until;
    },
    async run(work) {
      let settled = false;
      const onSettled = (): void => {
        settled = true;
      };
      work.then(onSettled, onSettled);
      let idleSince: number | undefined;
      for (await nextTurn(); !settled; await nextTurn()) {
        if (timers.length > 0) {
          idleSince = undefined;
          fireNext();
          continue;
        }
        idleSince ??= performance.now();
        if (performance.now() - idleSince > PATIENCE_MS) {
          throw new Error("The work never settles: no timer is left on the virtual clock. Does it use another clock?");
        }
      }
      return work;
    },
  };
}
