/** What the cache uses of a Keyv instance. Values are text. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs: number): unknown;
}

/** The default store. Past either bound it drops what was used longest ago. */
export function boundedStore(maxEntries: number, maxLength: number): CacheStore {
  const values = new Map<string, string>();
  let length = 0;

  function remove(key: string): void {
    length -= values.get(key)?.length ?? 0;
    values.delete(key);
  }

  function set(key: string, value: string): void {
    remove(key);
    values.set(key, value);
    length += value.length;
    for (const oldest of values.keys()) {
      if (values.size <= maxEntries && length <= maxLength) break;
      remove(oldest);
    }
  }

  return {
    get(key) {
      const value = values.get(key);
      if (value !== undefined) set(key, value);
      return value;
    },
    set,
  };
}
