import { isEvenkeelError } from "../../errors/error.js";
import { sleep } from "../../waiting.js";
import type { Session } from "../session.js";

/** Lets writes that a look could mistake for each other go one at a time. */
export class Turns {
  readonly #lastInLine = new Map<string, Promise<unknown>>();
  /** For each key whose last write was left in doubt, until when that write may still land. */
  readonly #unsettled = new Map<string, number>();

  async take<Value>(session: Session, key: string, write: () => Promise<Value>): Promise<Value> {
    const { clock } = session.setup;
    const ahead = this.#lastInLine.get(key);
    let leave!: (after?: Promise<unknown>) => void;
    const place = new Promise<unknown>((resolve) => {
      leave = resolve;
    });
    this.#lastInLine.set(key, place);
    void place.then(() => this.#lastInLine.get(key) === place && this.#lastInLine.delete(key));
    try {
      await session.wait("an earlier write of the same thing", async (signal) => {
        await ahead;
        const landingMs = (this.#unsettled.get(key) ?? 0) - clock.now();
        if (landingMs > 0) await sleep(clock, landingMs, signal);
      });
      return await write();
    } catch (error) {
      if (isEvenkeelError(error) && error.applied === "unknown")
        this.#unsettle(key, clock.now(), session.policy.settleMs);
      throw error;
    } finally {
      leave(ahead);
    }
  }

  #unsettle(key: string, now: number, settleMs: number): void {
    for (const [other, until] of this.#unsettled) {
      if (until > now) break;
      this.#unsettled.delete(other);
    }
    this.#unsettled.set(key, now + settleMs);
  }
}
