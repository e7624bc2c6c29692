import type { JsonObject } from "../json.js";

export interface Stored {
  fields: JsonObject;
  /** The number of writes that it has had. */
  version: number;
}

const maxItems = 100_000;
const maxCharacters = 64 * 2 ** 20;
export const shelfLimit = `${maxItems} items or 64 MB`;

/** Items by their collection's path and their key, within a bound. */
export class Shelf {
  readonly #collections = new Map<string, Map<string, Stored & { size: number }>>();
  #items = 0;
  #characters = 0;

  get(collection: string, key: string): Stored | undefined {
    return this.#collections.get(collection)?.get(key);
  }

  list(collection: string): Stored[] {
    return [...(this.#collections.get(collection)?.values() ?? [])];
  }

  /** Stores the next version of an item. Undefined where there is no room. */
  put(collection: string, key: string, fields: JsonObject): Stored | undefined {
    const items = this.#collections.get(collection) ?? new Map<string, Stored & { size: number }>();
    const earlier = items.get(key);
    const size = JSON.stringify(fields).length + collection.length + key.length;
    const growth = size - (earlier?.size ?? 0);
    if ((!earlier && this.#items >= maxItems) || this.#characters + growth > maxCharacters) return undefined;
    const stored = { fields, size, version: (earlier?.version ?? 0) + 1 };
    this.#collections.set(collection, items.set(key, stored));
    this.#items += earlier ? 0 : 1;
    this.#characters += growth;
    return stored;
  }

  remove(collection: string, key: string): void {
    const items = this.#collections.get(collection);
    const earlier = items?.get(key);
    if (!items || !earlier) return;
    items.delete(key);
    if (items.size === 0) this.#collections.delete(collection);
    this.#items--;
    this.#characters -= earlier.size;
  }
}
