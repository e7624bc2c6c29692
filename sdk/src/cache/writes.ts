import type { ClientEvent } from "../events.js";
import type { Cache } from "./cache.js";

const READS = ["GET", "HEAD", "OPTIONS"];

/** Follows a client's writes by its events: each clears its group, and one in doubt suspends the cache. */
export class WriteWatch {
  readonly #callsInDoubt = new Set<number>();
  #settledAt = -Infinity;

  constructor(
    readonly cache: Cache,
    readonly settleMs: number,
  ) {}

  /** A look for a write in doubt may read any path, and the write may yet land. */
  get isInDoubt(): boolean {
    return this.#callsInDoubt.size > 0 || this.cache.clock.now() < this.#settledAt;
  }

  observe(event: ClientEvent): void {
    if (READS.includes(event.method)) return;
    const { type, call, at } = event;
    const wasRefused = type === "response" && Math.floor((event.status ?? 0) / 100) === 4;
    if (type === "response" && event.kind && !wasRefused) this.#callsInDoubt.add(call);
    if (type === "retry" && event.reason === "reconcile") this.#callsInDoubt.add(call);
    const wasInDoubt = type === "settled" && this.#callsInDoubt.delete(call);
    if (wasInDoubt) this.#settledAt = at + this.settleMs;
    // The write is cleared for as it leaves too, since the process may not live to see the reply.
    if (type === "attempt" || type === "response" || wasInDoubt) this.cache.clear(this.cache.groupOf(event.url));
  }
}
