export type { RedisClient, RedisEvent } from "./link.js";
export { type RedisStoreOptions, redisStore } from "./store.js";
