import type { Journal, JournalEntry } from "./entry.js";

export interface JournalQuery {
  /** Only entries with a greater `seq`. */
  after?: number;
  /** Only the newest so many. */
  limit?: number;
}

/** The newest entries, in a fixed amount of memory. */
export class JournalRing {
  readonly #entries: JournalEntry[] = [];
  #total = 0;

  constructor(readonly size: number) {}

  /** Gives the entry its `seq`. */
  add(entry: JournalEntry): void {
    this.#entries[this.#total % this.size] = entry;
    entry.seq = ++this.#total;
  }

  /** A snapshot, which costs only as much as it holds. */
  read({ after = 0, limit = Infinity }: JournalQuery = {}): Journal {
    const dropped = this.#total - this.#entries.length;
    const entries: JournalEntry[] = [];
    for (let index = Math.max(dropped, after, this.#total - limit); index < this.#total; index++) {
      entries.push({ ...(this.#entries[index % this.size] as JournalEntry) });
    }
    return { entries, dropped };
  }
}
