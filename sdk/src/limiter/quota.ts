import type { QuotaReport } from "../headers/quotas.js";
import type { LimitStatus } from "./limit.js";

/** A quota's counts at the moment that a call was sent. */
export interface Mark {
  sent: number;
  ended: number;
}

/** How long a spent quota holds calls when no reset is named, and how long a probe may take before the next one. */
const PROBE_MS = 1000;
/** How long to let a refilling quota recover before its last unit is used. */
const REFILL_MS = 100;

/**
 * One quota that the server reports. `allowed` is how many calls may have been sent in all.
 * Once that is reached, calls go one at a time, each to ask what is left.
 */
export class Quota {
  sent = 0;
  ended = 0;
  /** The server said that nothing is left until then. */
  spentUntil = 0;
  status: LimitStatus;
  #allowed = 0;
  #newest = -1;
  #activeAt = 0;
  #refills = false;
  #isSilent = true;

  constructor(
    name: string,
    readonly scoped: boolean,
  ) {
    this.status = { name };
  }

  /** How many calls may go now. */
  room(now: number): number {
    if (now < this.spentUntil) return 0;
    if (this.#isSilent) return Infinity;
    // Being told "none left" costs a wait of whole seconds, so a quota that refills keeps its last unit for the probe.
    const room = this.#allowed - this.sent - (this.#refills ? 1 : 0);
    return room >= 1 ? Math.floor(room) : Number(this.readyAt <= now);
  }

  /** When a call may go, if there is no room now and no reply comes first. */
  get readyAt(): number {
    const quietMs = this.sent > this.ended ? PROBE_MS : this.#refills ? REFILL_MS : 0;
    return Math.max(this.spentUntil, this.#activeAt + quietMs);
  }

  send(now: number): Mark {
    this.#activeAt = now;
    return { sent: ++this.sent, ended: this.ended };
  }

  /** A probe that succeeds with no word of the quota shows that the server has stopped reporting it. */
  miss(mark: Mark): void {
    this.#isSilent ||= mark.sent > this.#allowed;
  }

  learn({ name, limit, remaining, used, resetMs }: QuotaReport, mark: Mark, now: number, retryAfterMs?: number): void {
    const resetAt = resetMs === undefined ? undefined : now + resetMs;
    const known = this.status;
    const overtaken = mark.sent < this.#newest;
    // A slow reply may describe a window that has since ended.
    if (overtaken && resetAt !== undefined && resetAt <= now) return;
    if (!overtaken || (remaining ?? 0) < (known.remaining ?? 0))
      this.status = { name, limit, remaining, used, resetAt };
    if (remaining === undefined) return;
    this.#isSilent = false;

    // The server had counted at least the calls that ended before this one left, and at most all that were sent.
    const least = mark.ended + 1 + remaining;
    const most = this.sent + remaining;
    if (!overtaken) {
      this.#refills ||= this.#newest >= 0 && least > this.#allowed && now + PROBE_MS / 2 < (known.resetAt ?? 0);
      this.#allowed = Math.max(this.#allowed, least);
      this.#newest = mark.sent;
    }
    this.#allowed = Math.min(this.#allowed, most);
    if (remaining === 0) this.spentUntil = Math.max(this.spentUntil, now + (retryAfterMs ?? resetMs ?? PROBE_MS));
  }
}
