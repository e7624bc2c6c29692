export type { CacheOptions } from "./cache.js";
export type { CacheStore } from "./memory.js";
export { type CachedReads, withCache } from "./with-cache.js";
