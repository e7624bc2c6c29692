import { ignore, sleep } from "../waiting.js";
import { OutboxError } from "./error.js";
import type { Item } from "./item.js";
import type { Lease } from "./queue.js";
import type { Settings } from "./settings.js";

/** Keeps a lease alive, and aborts the handler as soon as it can no longer be sure of it. */
export class Hold {
  readonly #lease: Lease;
  readonly #settings: Settings;
  #isLost = false;
  #handler: AbortController | undefined;
  #until: number;
  #cancelTimer = ignore;
  #isRenewing = false;

  /** `askedAt` is from before the claim, so the lease ends here no later than in the store. */
  constructor(lease: Lease, settings: Settings, askedAt: number) {
    this.#lease = lease;
    this.#settings = settings;
    this.#until = askedAt + settings.leaseMs;
    this.#watch();
  }

  /** For the next call of the handler. */
  newController(): AbortController {
    const controller = new AbortController();
    this.#handler = controller;
    if (this.#isLost) this.#lose();
    return controller;
  }

  /** Reads the clock, since a process that has just woken has not yet run its timers. */
  isHeld(): boolean {
    if (this.#settings.clock.now() >= this.#until) this.#lose();
    return !this.#isLost;
  }

  /** False if another worker has the item. A store that is away is tried for as long as the lease lasts. */
  async save(item: Item): Promise<boolean> {
    const { clock, leaseMs, pollMs, onError, onChange } = this.#settings;
    const giveUpAt = clock.now() + leaseMs;
    for (;;) {
      try {
        if (!(await this.#lease.save(item))) return false;
        break;
      } catch (error) {
        const mayPass = error instanceof OutboxError && error.code === "unavailable";
        if (!mayPass || clock.now() >= giveUpAt) throw error;
        await sleep(clock, pollMs, undefined);
      }
    }
    // A listener must not be able to change the outcome, by throwing or by changing the item.
    if (onChange) (async () => onChange(structuredClone(item)))().catch(onError);
    return true;
  }

  release(): void {
    this.#cancelTimer();
  }

  #lose(): void {
    this.#isLost = true;
    this.#handler?.abort(new Error("The worker lost its lease on this item."));
  }

  #watch(): void {
    const { clock, leaseMs } = this.#settings;
    this.#cancelTimer = clock.after(Math.min(leaseMs / 4, this.#until - clock.now()), () => {
      if (!this.isHeld()) return;
      this.#watch();
      if (!this.#isRenewing) void this.#renew();
    });
  }

  async #renew(): Promise<void> {
    const { clock, leaseMs } = this.#settings;
    const askedAt = clock.now();
    this.#isRenewing = true;
    const isRenewed = await this.#lease.renew(askedAt).catch(ignore);
    this.#isRenewing = false;
    if (isRenewed) this.#until = askedAt + leaseMs;
    else if (isRenewed === false) this.#lose();
  }
}
