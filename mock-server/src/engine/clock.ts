/** Time, passed in so that the same code runs in virtual time. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** Runs `callback` once, no sooner than `delayMs` from now. Returns the function that cancels it. */
  after(delayMs: number, callback: () => void): () => void;
}
