import { demand, demandKeys } from "../checks.js";
import { type Clock, systemClock } from "../clock.js";
import { notify } from "../events.js";
import { ignore, within } from "../waiting.js";
import { type Entry, headerOf, isStorable, keyOf, mustRevalidate, parseEntry } from "./entry.js";
import { boundedStore, type CacheStore } from "./memory.js";

export interface CacheOptions {
  /** How long a reply is served without asking the server. With 0, reads are only shared and revalidated. */
  ttlMs: number;
  /** A Keyv instance, so that processes share the cache. By default, memory. */
  store?: CacheStore;
  /** How many replies are kept in memory. 1000 by default. */
  maxEntries?: number;
  /** A write clears the reads of its group. By default, a group is all of an origin. */
  groupOf?(url: URL): string;
  /** The store failed or was slow, and a read went to the server instead. */
  onStoreError?(error: unknown): void;
}

const MAX_ENTRY_LENGTH = 4 * 2 ** 20;
const MAX_MEMORY_LENGTH = 64 * 2 ** 20;
const STORE_TIMEOUT_MS = 1000;
/** How long a stale reply is kept for its ETag. */
const REVALIDATE_MS = 3_600_000;

/**
 * The stored replies. Each group has a *generation*, a random text that every write replaces. A reply is fresh only under
 * the generation in which its request left, so clearing needs no list of keys, and a read that raced a write is never fresh.
 */
export class Cache {
  readonly #options: Required<Omit<CacheOptions, "maxEntries">>;
  readonly #generations: CacheStore;
  /** The latest clearing of each group, until the store has taken it. It resolves with whether the store did. */
  readonly #clearings = new Map<string, Promise<boolean>>();
  readonly #beginnings = new Map<string, Promise<string | undefined>>();

  constructor(
    options: CacheOptions,
    readonly clock: Clock,
  ) {
    demandKeys(options, "the cache's options", ["ttlMs", "store", "maxEntries", "groupOf", "onStoreError"]);
    const { ttlMs, maxEntries = 1000, groupOf = (url) => url.origin, onStoreError = ignore } = options;
    const { store = boundedStore(maxEntries, MAX_MEMORY_LENGTH) } = options;
    demand(Number.isFinite(ttlMs) && ttlMs >= 0, "ttlMs", "a number, 0 or more", ttlMs);
    demand(Number.isInteger(maxEntries) && maxEntries >= 1, "maxEntries", "a whole number, 1 or more", maxEntries);
    demand(typeof store?.get === "function" && typeof store.set === "function", "store", "a Keyv instance");
    demand(typeof groupOf === "function", "groupOf", "a function");
    this.#options = { ttlMs, store, groupOf, onStoreError };
    this.#generations = options.store ?? boundedStore(maxEntries, Infinity);
  }

  groupOf(url: string): string {
    return this.#options.groupOf(new URL(url.replace(/[?#].*/s, ""), globalThis.location?.href));
  }

  /** The group's generation and what is stored under the key, or nothing where the store cannot be trusted. */
  async lookUp(group: string, key: string): Promise<{ generation: string; entry?: Entry } | undefined> {
    const clearing = this.#clearings.get(group);
    if (clearing && !(await clearing) && !(await this.clear(group))) return undefined;
    return this.#guard(async () => {
      const [known, text] = await Promise.all([this.#generationOf(group), this.#options.store.get(key)]);
      const generation = known ?? (await this.#begin(group));
      return generation === undefined ? undefined : { generation, entry: parseEntry(text) };
    });
  }

  async #generationOf(group: string): Promise<string | undefined> {
    const generation = await this.#generations.get(await keyOf(group));
    return typeof generation === "string" ? generation : undefined;
  }

  /** A group that has no generation gets a new one, under which nothing older is fresh. Reads that come together agree on it. */
  #begin(group: string): Promise<string | undefined> {
    const begin = async () =>
      (await this.#generationOf(group)) ?? ((await this.clear(group)) ? this.#generationOf(group) : undefined);
    const beginning = this.#beginnings.get(group) ?? this.#guard(begin).finally(() => this.#beginnings.delete(group));
    this.#beginnings.set(group, beginning);
    return beginning;
  }

  isFresh(entry: Entry, generation: string): boolean {
    const ageMs = this.clock.now() - entry.readAt;
    return entry.generation === generation && Math.abs(ageMs) < this.#options.ttlMs && !mustRevalidate(entry);
  }

  async keep(key: string, entry: Entry): Promise<void> {
    const keepMs = Math.ceil(this.#options.ttlMs) + (headerOf(entry, "etag") ? REVALIDATE_MS : 0);
    if (keepMs === 0 || !isStorable(entry) || entry.body.length > MAX_ENTRY_LENGTH) return;
    await this.#guard(async () => this.#options.store.set(key, JSON.stringify(entry), keepMs));
  }

  /** Takes effect at once in this process. Resolves with whether the store has taken it too. */
  clear(group: string): Promise<boolean> {
    const keepMs = Math.ceil(this.#options.ttlMs) + REVALIDATE_MS;
    const clearing = this.#guard(async () => {
      // Keyv answers false where its adapter failed.
      const answer = await this.#generations.set(await keyOf(group), crypto.randomUUID(), keepMs);
      if (answer === false) throw new Error("The cache's store refused a write.");
      if (this.#clearings.get(group) === clearing) this.#clearings.delete(group);
      return true;
    }).then(Boolean);
    this.#clearings.set(group, clearing);
    return clearing;
  }

  /** Stores and digests take real time, whatever the client's clock. */
  #guard<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    return within(systemClock, STORE_TIMEOUT_MS, undefined, work).catch((error) => {
      notify(this.#options.onStoreError, error);
      return undefined;
    });
  }
}
