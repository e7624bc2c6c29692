/** Time, passed in so that the same code runs in virtual time. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** Runs `callback` once, no sooner than `delayMs` from now. Returns the function that cancels it. */
  after(delayMs: number, callback: () => void): () => void;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const dueAt = Date.now() + delayMs;
    // A timer may fire a millisecond early, and one that is too long fires at once.
    const arm = (leftMs: number) => setTimeout(check, Math.min(leftMs, LONGEST_TIMER_MS));
    function check(): void {
      const leftMs = dueAt - Date.now();
      if (leftMs > 0) timer = arm(leftMs);
      else callback();
    }
    let timer = arm(delayMs);
    return () => clearTimeout(timer);
  },
};
