/** Fewer refusals than this are left to the pause alone: they say too little about a rate. */
const EVIDENCE = 8;
/** After this many periods without a refusal, the rate is forgotten. */
const MEMORY_PERIODS = 60;
/** Timers are coarse, so the calls of this long may leave together. */
const SLACK_MS = 20;

/**
 * Finds the server's rate from refusals alone. A cycle runs from one run of refusals to the next, and what the server
 * accepted in it is its rate. The pace starts there, and climbs ever faster until the server refuses again.
 */
export class Pacer {
  #refusals = 0;
  #cycle = { startedAt: 0, resumedAt: 0, sent: 0, refused: 0 };
  /** When the present run of refusals began, and how long it asked us to wait. */
  #refusal: { at: number; pauseMs: number } | undefined;
  #periodMs = 1000;
  #basePerMs = Infinity;
  /** The periods in which the pace about doubles: few while the rate is only a first guess. */
  #doubling = 1;
  #nextAt = 0;
  #sentAt = -Infinity;

  perMs(now: number): number {
    const periods = Math.max(0, now - this.#cycle.resumedAt) / this.#periodMs;
    return periods > MEMORY_PERIODS ? Infinity : this.#basePerMs * (1 + periods / 50 + (periods / this.#doubling) ** 3);
  }

  /** How many calls may go now. Ask only when no pause is in force. */
  room(now: number): number {
    if (this.#refusal) this.#resume(now, this.#refusal);
    const perMs = this.perMs(now);
    if (perMs === Infinity) return perMs;
    return Math.max(0, Math.floor(Math.min(SLACK_MS, now - this.#nextAt) * perMs) + 1);
  }

  readyAt(): number {
    return this.#nextAt;
  }

  /** Counts a call, and returns the function to call if it is refused. */
  send(now: number): (now: number, pauseMs: number) => void {
    const perMs = this.perMs(now);
    const wasIdle = now - this.#sentAt > this.#periodMs * 5;
    if (perMs === Infinity && wasIdle && this.#refusals === 0) this.#start(now, now);
    if (now - this.#cycle.resumedAt > this.#periodMs * MEMORY_PERIODS) {
      this.#refusals = 0;
      this.#basePerMs = Infinity;
      this.#start(now, now);
    }
    const isBehind = now - this.#nextAt <= SLACK_MS;
    this.#nextAt = (isBehind ? this.#nextAt : now - Math.min(SLACK_MS, SLACK_MS ** 2 * perMs)) + 1 / perMs;
    this.#sentAt = now;
    const cycle = this.#cycle;
    cycle.sent++;
    return (at, pauseMs) => {
      this.#refusals++;
      cycle.refused++;
      if (cycle === this.#cycle) this.#refusal ??= { at, pauseMs };
    };
  }

  #start(startedAt: number, resumedAt: number): void {
    this.#cycle = { startedAt, resumedAt, sent: 0, refused: 0 };
  }

  #resume(now: number, { at, pauseMs }: { at: number; pauseMs: number }): void {
    const { startedAt, resumedAt, sent, refused } = this.#cycle;
    const refusedPerMs = this.perMs(at);
    // A first cycle starts with the server's whole burst in hand, so its pause is counted in as well.
    const spanMs = at - startedAt + (startedAt === resumedAt ? pauseMs : 0);
    const acceptedPerMs = (sent - refused) / Math.max(1, spanMs);
    if (refusedPerMs < Infinity) {
      // A pace that held for a while was only a little too fast.
      const kept = sent > refused ? (at - resumedAt > 2 * this.#periodMs ? 0.85 : 0.35) : 1;
      this.#basePerMs = Math.max(acceptedPerMs, refusedPerMs * kept);
    } else if (this.#refusals >= EVIDENCE && sent > refused) {
      this.#basePerMs = acceptedPerMs;
    }
    this.#doubling = refusedPerMs < Infinity ? 12 : 3;
    this.#periodMs = Math.max(1000, pauseMs);
    this.#refusal = undefined;
    this.#nextAt = now;
    this.#start(at, now);
  }
}
