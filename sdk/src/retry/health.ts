import { demandNumber } from "../checks.js";
import type { BreakerState } from "../events.js";
import type { BreakerOptions, ResilienceOptions } from "../options.js";
import { overlay } from "./policy.js";

/** So many faults in a row are an outage. Short of that, retries are free: a flaky server is worth retrying. */
const OUTAGE_FAULTS = 10;
/** An outage that has not been seen for this long is taken to be over. */
const OUTAGE_MEMORY_MS = 60_000;

/** Limits the retries of all of a client's calls during an outage. Any sound reply restores it in full. */
export class RetryBudget {
  readonly #size: number;
  #faults = 0;
  #faultAt = 0;
  #spent = 0;

  constructor(size: ResilienceOptions["retryBudget"] = 180) {
    this.#size = size === false ? Infinity : size;
    demandNumber(this.#size, "retryBudget", 0);
  }

  get isSpent(): boolean {
    return this.#faults >= OUTAGE_FAULTS && this.#spent >= this.#size;
  }

  spend(): void {
    if (this.#faults >= OUTAGE_FAULTS) this.#spent++;
  }

  record(isFault: boolean, now: number): void {
    if (!isFault || now - this.#faultAt > OUTAGE_MEMORY_MS) this.#faults = this.#spent = 0;
    if (!isFault) return;
    this.#faults++;
    this.#faultAt = now;
  }
}

type OnChange = (event: { type: "breaker"; state: BreakerState }) => void;

/** Opens after a run of server faults. After `openMs` one call goes through, and its outcome decides. */
export class Breaker {
  #state: BreakerState = "closed";
  readonly #options: Required<BreakerOptions>;
  #faults = 0;
  #openUntil = 0;

  constructor(options: BreakerOptions | true) {
    this.#options = overlay({ failures: 5, openMs: 30_000 }, options === true ? {} : options, "breaker");
  }

  /** How long a call would have to wait: 0 if it may go. */
  waitMs(now: number): number {
    return this.#state === "closed" ? 0 : Math.max(0, this.#openUntil - now);
  }

  /** Notes that a request leaves, and returns whether it is the trial. The next trial is due `openMs` later. */
  send(now: number, onChange: OnChange): boolean {
    if (this.#state === "closed") return false;
    this.#become("half-open", onChange);
    this.#openUntil = now + this.#options.openMs;
    return true;
  }

  /** `isFault` is undefined where the attempt says nothing of the server, as after an abort. */
  record(isFault: boolean | undefined, isTrial: boolean, now: number, onChange: OnChange): void {
    // A request that left before the breaker opened does not speak for the server as it is now.
    if (this.#state !== "closed" && !isTrial) return;
    if (isFault === undefined) {
      this.#openUntil = now;
      return;
    }
    this.#faults = isFault ? this.#faults + 1 : 0;
    this.#become(this.#faults >= this.#options.failures ? "open" : "closed", onChange);
    this.#openUntil = now + this.#options.openMs;
  }

  #become(state: BreakerState, onChange: OnChange): void {
    if (state === this.#state) return;
    this.#state = state;
    onChange({ type: "breaker", state });
  }
}
