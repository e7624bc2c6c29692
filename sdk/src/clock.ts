/** Time, passed in so that the same code runs in virtual time. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** Runs `callback` once, no sooner than `delayMs` from now. Returns the function that cancels it. */
  after(delayMs: number, callback: () => void): () => void;
}

// setTimeout fires at once when it is given 2^31 ms or more.
const LONGEST_TIMER_MS = 2 ** 31 - 2;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(delayMs, callback) {
    let timer: ReturnType<typeof setTimeout>;
    const set = (leftMs: number): void => {
      timer =
        leftMs > LONGEST_TIMER_MS
          ? setTimeout(set, LONGEST_TIMER_MS, leftMs - LONGEST_TIMER_MS)
          : setTimeout(callback, Math.ceil(leftMs) + 1); // Node's timers can fire up to 1 ms early.
    };
    set(delayMs);
    return () => clearTimeout(timer);
  },
};
