import { randomUUID } from "node:crypto";
import { createLimiter } from "@evenkeel/sdk";
import { redisStore } from "@evenkeel/sdk/redis";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";

export const pause = (durationMs) => new Promise((resolve) => setTimeout(resolve, durationMs));

export function connect({ url }, { Client = Redis, ...options } = {}) {
  const client = new Client(url, { retryStrategy: () => 20, ...options }).on("error", () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

/** Makes limiters that share a quota and nothing else, as those of separate processes do. */
export function fleet(redis, limits, shared = {}) {
  const key = randomUUID();
  return ({ client = connect(redis), ...own } = {}) => {
    const events = [];
    const onEvent = ({ type }) => events.push(type);
    const store = redisStore({ client, key, timeoutMs: 10_000, onEvent, ...shared, ...own });
    return { ...createLimiter({ limits, store }), store, client, events };
  };
}

export const rule = (type, limit, intervalMs = 60_000, burst = limit) => ({
  name: type,
  type,
  limit,
  intervalMs,
  burst,
});

/** How many of `count` permits a store grants now. They are released at once. */
export async function spend(store, rules, count, cost = 1) {
  const { releases } = await store.take({ rules, cost, count });
  for (const release of releases) release();
  return releases.length;
}
