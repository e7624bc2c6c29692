import { ignore, onAbort, type Signal } from "../waiting.js";
import { deliver } from "./deliver.js";
import { OutboxError } from "./error.js";
import { Hold } from "./hold.js";
import type { Lease } from "./queue.js";
import type { Settings } from "./settings.js";

const PAUSE_AFTER_ERROR_MS = 1000;

/** One run of `drain` or `work`: it claims as many items as it has room for. */
export class Worker {
  readonly #settings: Settings;
  readonly #isDraining: boolean;
  readonly #inFlight = new Map<Lease, Promise<void>>();
  #isStopping = false;
  #failure: { error: unknown } | undefined;
  #hasNews = false;
  #endNap = ignore;
  /** Settles when the run is over and nothing is in flight. */
  readonly done: Promise<void>;

  constructor(settings: Settings, mode: "drain" | "work", signal: Signal) {
    this.#settings = settings;
    this.#isDraining = mode === "drain";
    this.#isStopping = Boolean(signal?.aborted);
    this.done = this.#run().finally(onAbort(signal, () => this.stop()));
  }

  wake(): void {
    this.#hasNews = true;
    this.#endNap();
  }

  stop(): void {
    this.#isStopping = true;
    this.wake();
  }

  async #run(): Promise<void> {
    const { queue, handlers, concurrency, leaseMs, pollMs, clock } = this.#settings;
    const types = [...handlers.keys()];
    while (!this.#isStopping) {
      this.#hasNews = false;
      try {
        const count = concurrency - this.#inFlight.size;
        const now = clock.now();
        const leases = count > 0 ? await queue.claim({ types, count, leaseMs, now }) : [];
        for (const lease of leases) this.#start(lease, now);
        if (leases.length > 0) continue;
        if (this.#isDraining && this.#inFlight.size === 0 && !(await queue.hasOpen(types))) break;
        await this.#nap(pollMs);
      } catch (error) {
        this.#report(error);
        await this.#nap(Math.max(pollMs, PAUSE_AFTER_ERROR_MS));
      }
    }
    await Promise.all(this.#inFlight.values());
    if (this.#failure) throw this.#failure.error;
  }

  #start(lease: Lease, askedAt: number): void {
    const hold = new Hold(lease, this.#settings, askedAt);
    // After a stall, a worker can claim an item that it is still sending. That send must end before any look.
    const earlier = lease.item.status === "working" && this.#turnOn(lease.item.id);
    const turn = async (): Promise<void> => {
      if (earlier) await earlier;
      const next = await deliver(lease.item, hold, this.#settings);
      if (next) await hold.save(next);
    };
    const end = (): void => {
      hold.release();
      this.#inFlight.delete(lease);
      this.wake();
    };
    const report = (error: unknown): void => this.#report(error);
    this.#inFlight.set(lease, turn().catch(report).finally(end));
  }

  #turnOn(id: string): Promise<void> | undefined {
    return [...this.#inFlight].findLast(([lease]) => lease.item.id === id)?.[1];
  }

  /** `work` outlasts a store that is away. `drain` has a caller waiting, who is told. */
  #report(error: unknown): void {
    if (!this.#isDraining && error instanceof OutboxError && error.code === "unavailable") {
      (async () => this.#settings.onError(error))().catch(ignore);
      return;
    }
    this.#failure ??= { error };
    this.stop();
  }

  async #nap(durationMs: number): Promise<void> {
    if (this.#hasNews) return;
    let cancelTimer = ignore;
    await new Promise<void>((resolve) => {
      this.#endNap = resolve;
      cancelTimer = this.#settings.clock.after(durationMs, resolve);
    });
    cancelTimer();
  }
}
