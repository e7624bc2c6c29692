/** Fewer refusals than this are left to the pause alone: they say too little about a rate. */
const EVIDENCE = 8;
/** After this many periods without a refusal, the rate is forgotten. A period is the last pause, or a second. */
const MEMORY_PERIODS = 60;
/** The periods in which the pace doubles, from a rate that was measured and from one that was guessed. */
const DOUBLING = { measured: 13, guessed: 3 };
/** Timers are coarse, so a pace that has fallen this far behind may catch up. */
const SLACK_MS = 50;

interface Cycle {
  /** When the last cycle was refused, and when the pause ended. */
  startedAt: number;
  resumedAt: number;
  accepted: number;
  refusal?: { at: number; pauseMs: number };
}

/**
 * Finds the server's rate from refusals alone. A cycle runs from one run of refusals to the next, and what the server
 * accepted in it is its rate. The pace stays near that for a while, then climbs ever faster until it is refused again.
 */
export class Pacer {
  readyAt = 0;
  #cycle: Cycle = { startedAt: 0, resumedAt: 0, accepted: 0 };
  #refusals = 0;
  #periodMs = 1000;
  #basePerMs = Infinity;
  #doubling = DOUBLING.guessed;
  /** A bucket refills during a pause, so the old pace goes on until that is used. A refusal meanwhile shows no bucket. */
  #catchUp = { until: 0, perMs: 0 };
  #maybeBucket = true;
  #sentAt = 0;

  perMs(now: number): number {
    const periods = (now - this.#cycle.resumedAt) / this.#periodMs;
    if (now < this.#catchUp.until) return this.#catchUp.perMs;
    return periods > MEMORY_PERIODS ? Infinity : this.#basePerMs * (1 + (periods / this.#doubling) ** 6);
  }

  /** How many calls may go now. Ask only when no pause is in force. */
  room(now: number): number {
    if (this.#cycle.refusal) this.#resume(now, this.#cycle.refusal);
    const perMs = this.perMs(now);
    return perMs === Infinity ? perMs : Math.floor(Math.min(SLACK_MS, now - this.readyAt) * perMs) + 1;
  }

  /** Counts a call, and returns the function to call if it is refused. */
  send(now: number): (at: number, pauseMs: number) => void {
    const wasIdle = this.#refusals === 0 && now - this.#sentAt > 5 * this.#periodMs;
    if (wasIdle || now - this.#cycle.resumedAt > MEMORY_PERIODS * this.#periodMs) {
      this.#refusals = 0;
      this.#basePerMs = Infinity;
      this.#cycle = { startedAt: now, resumedAt: now, accepted: 0 };
    }
    this.readyAt = Math.max(this.readyAt, now - SLACK_MS) + 1 / this.perMs(now);
    this.#sentAt = now;
    const cycle = this.#cycle;
    cycle.accepted++;
    return (at, pauseMs) => {
      this.#refusals++;
      cycle.accepted--;
      cycle.refusal ??= { at, pauseMs };
    };
  }

  #resume(now: number, { at, pauseMs }: { at: number; pauseMs: number }): void {
    const { startedAt, resumedAt, accepted } = this.#cycle;
    const refusedPerMs = this.perMs(at);
    const periodMs = Math.max(1000, pauseMs);
    // A first cycle starts with the server's whole burst in hand, so its pause is counted in as well.
    const acceptedPerMs = accepted / Math.max(1, at - startedAt + (startedAt === resumedAt ? periodMs : 0));
    // Where the app sent far less than the pace allowed, the cycle gives no more than a guess.
    const isGuess = refusedPerMs === Infinity || (at - startedAt > 5 * periodMs && refusedPerMs > 15 * acceptedPerMs);
    const isAsExpected = this.#doubling === DOUBLING.guessed || Math.abs(acceptedPerMs / this.#basePerMs - 1) < 0.03;
    this.#maybeBucket &&= at >= this.#catchUp.until;
    // What a bucket accepted is its very rate. Another server lost the pause, so its last good pace says more.
    const isBucket = !isGuess && this.#maybeBucket && isAsExpected;
    const goodPerMs = isGuess || isBucket ? 0 : Math.min(0.8 * refusedPerMs, this.perMs(at - this.#periodMs / 2));
    const spareMs = (0.85 * pauseMs * acceptedPerMs) / (refusedPerMs - acceptedPerMs);
    this.#catchUp = { until: isBucket && spareMs > 0 ? now + Math.min(spareMs, 3 * pauseMs) : 0, perMs: refusedPerMs };
    if (accepted > 0 && this.#refusals >= EVIDENCE) {
      this.#basePerMs = Math.max(acceptedPerMs, goodPerMs);
      this.#doubling = isGuess ? DOUBLING.guessed : DOUBLING.measured;
    }
    this.#periodMs = periodMs;
    this.#cycle = { startedAt: at, resumedAt: Math.min(now, at + 2 * periodMs), accepted: 0 };
    this.readyAt = now;
  }
}
