// One suite for every store. Redis keeps real time, so a limit lasts a minute unless the test waits for it.
import { randomUUID } from "node:crypto";
import { createLimiter, memoryStore } from "@evenkeel/sdk";
import { redisStore } from "@evenkeel/sdk/redis";
import { Redis } from "ioredis";
import { Redis as Redis5 } from "ioredis-5";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { redisServer, startRedis, type TestRedis } from "../../test/support/redis.js";
import { connect, pause, rule, spend } from "./support/redis.js";

let redis: TestRedis;
beforeAll(async () => {
  redis = redisServer && (await startRedis());
});
afterAll(() => redis?.close());

const inRedis = (Client) => () =>
  redisStore({ client: connect(redis, { Client }), key: randomUUID(), timeoutMs: 20_000, whenUnavailable: "refuse" });
const stores = {
  memory: () => memoryStore(),
  "Redis with ioredis 6": inRedis(Redis),
  "Redis with ioredis 5": inRedis(Redis5),
};
const HOUR_MS = 3_600_000;
const inMinutes = (delaysMs) => delaysMs.map((delayMs) => Math.round(delayMs / 60_000));

for (const [name, open] of Object.entries(stores)) {
  describe.skipIf(name !== "memory" && !redisServer)(name, () => {
    test.each(["bucket", "leaky", "window", "sliding", "points"])("%s grants its burst and no more", async (type) => {
      const store = open();
      const rules = [rule(type, 5, HOUR_MS)];
      expect(await spend(store, rules, 3)).toBe(3);
      // A release counts from the next millisecond, since the server's clock may read one later.
      await store.take({ rules, cost: 1, count: 0 });
      await pause(3);
      expect(await spend(store, rules, 3)).toBe(2);
      const refusal = await store.take({ rules, cost: 1, count: 1 });
      expect(refusal).toMatchObject({ releases: [], full: [type] });
      expect(refusal.waitMs).toBeGreaterThan(900);
      expect(store.remaining(rules[0])).toBe(0);
    });

    test("a concurrent permit comes back at its release", async () => {
      const store = open();
      const rules = [rule("concurrent", 2)];
      const { releases } = await store.take({ rules, cost: 1, count: 3 });
      expect([releases.length, await spend(store, rules, 1)]).toEqual([2, 0]);
      releases[0]();
      expect(await spend(store, rules, 3)).toBe(1);
    });

    test.each(["bucket", "window"])("%s gives nothing back for a request that is still in flight", async (type) => {
      const limiter = createLimiter({ store: open(), limits: [rule(type, 1, 5)] });
      const permit = await limiter.acquire();
      await expect(limiter.acquire({ timeoutMs: 40 })).rejects.toMatchObject({ kind: "queue_timeout" });
      permit.release();
      expect(await limiter.run(() => "next")).toBe("next");
    });

    test("points are spent by cost, fractions and zero too", async () => {
      const store = open();
      const rules = [rule("points", 10)];
      const granted = [];
      for (const cost of [4, 0.5, 1, 0]) granted.push(await spend(store, rules, 9, cost));
      expect(granted).toEqual([2, 4, 0, 9]);
    });

    test("a claim that one rule refuses spends nothing of another", async () => {
      const store = open();
      const [wide, narrow] = [rule("window", 5), rule("sliding", 1)];
      expect(await spend(store, [wide, narrow], 3)).toBe(1);
      expect(await store.take({ rules: [wide, narrow], cost: 1, count: 1 })).toMatchObject({ full: ["sliding"] });
      expect(await spend(store, [wide], 9)).toBe(4);
    });

    test("a shorter pause does not cut a longer one, which holds calls that have no limit", async () => {
      const store = open();
      store.pause(HOUR_MS);
      store.pause(1);
      const { releases, pausedMs } = await store.take({ rules: [], cost: 1, count: 1 });
      expect([releases, inMinutes([pausedMs])]).toEqual([[], [60]]);
    });

    test.each([
      [rule("bucket", 1, HOUR_MS, 2), [0, 0, 60, 120, 180]],
      [rule("leaky", 2, HOUR_MS, 1), [0, 30, 60, 90, 120]],
      [rule("window", 2, HOUR_MS), [0, 0, 60, 60, 120]],
      [rule("sliding", 3, HOUR_MS), [0, 0, 0, 60, 60]],
      [rule("points", 5, HOUR_MS), [0, 0, 60, 60, 120]],
      [rule("concurrent", 1), [0, 0, 0, 0, 0]],
    ])("schedule places calls under $type", async (limit, minutes) => {
      const limiter = createLimiter({ store: open(), limits: [limit] });
      const delaysMs = [...(await limiter.schedule(3, { cost: 2 })), ...(await limiter.schedule(2, { cost: 2 }))];
      expect(inMinutes(delaysMs)).toEqual(minutes);
      expect(await limiter.schedule(0)).toEqual([]);
    });

    test("a long schedule starts after the pause, and leaves nothing for other calls", async () => {
      const store = open();
      const limit = rule("window", 7, HOUR_MS);
      const limiter = createLimiter({ store, limits: [limit] });
      limiter.pause(HOUR_MS);
      const hours = (await limiter.schedule(2500)).map((delayMs) => Math.round(delayMs / HOUR_MS));
      expect(hours).toEqual(Array.from({ length: 2500 }, (_, index) => 1 + Math.floor(index / 7)));
      expect(store.remaining(limit)).toBe(0);
    });

    test.each(["bucket", "leaky", "window", "sliding", "points"])("%s holds its bound under load", async (type) => {
      const limiter = createLimiter({ store: open(), limits: [rule(type, 20, 20)] });
      const starts = await Promise.all(Array.from({ length: 100 }, () => limiter.run(Date.now)));
      const spanMs = ["bucket", "leaky"].includes(type) ? 40 : 60;
      expect(Math.min(...starts.slice(60).map((at, index) => at - starts[index]))).toBeGreaterThanOrEqual(spanMs);
    });

    test("a limit that is changed keeps its count, and frees the calls that wait", async () => {
      const limiter = createLimiter({ store: open(), limits: [rule("window", 1)] });
      await limiter.run(() => {});
      const waiting = limiter.run(() => "went");
      limiter.setLimits([rule("window", 2)]);
      expect(await waiting).toBe("went");
      await expect(limiter.acquire({ timeoutMs: 30 })).rejects.toMatchObject({ kind: "queue_timeout" });
    });
  });
}
