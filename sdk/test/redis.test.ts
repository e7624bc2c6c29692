import { spawn } from "node:child_process";
import { once } from "node:events";
import { startMock } from "@evenkeel/mock-server";
import { createClient } from "@evenkeel/sdk";
import { redisStore } from "@evenkeel/sdk/redis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { redisServer, startRedis, type TestRedis } from "../../test/support/redis.js";
import { connect, fleet, pause, rule, spend } from "./support/redis.js";
import { baseUrl, reply } from "./support/script.js";

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 20 });

test("bad options name their cause", () => {
  const good = { client: { evalsha() {} }, key: "k" };
  expect(() => redisStore({ ...good, client: "redis://localhost" })).toThrow(/client must be an ioredis client/);
  expect(() => redisStore({ ...good, key: "" })).toThrow(/key must be/);
  expect(() => redisStore({ ...good, whenUnavailable: "open" })).toThrow(/one of local, allow, refuse/);
  expect(() => redisStore({ ...good, leaseMs: Infinity })).toThrow(/leaseMs must be/);
  expect(() => redisStore({ ...good, timeout: 5 })).toThrow(/timeoutMs/);
});

describe.skipIf(!redisServer)("processes that share a quota", () => {
  let redis: TestRedis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.close());

  /** Runs the built SDK in a real process, with a `limiter` and its `client`. */
  function inProcess(limits, options, code) {
    const source = `
      import { Redis } from "ioredis";
      import { createLimiter } from "./dist/index.js";
      import { redisStore } from "./dist/redis/index.js";
      const client = new Redis("${redis.url}");
      const store = redisStore({ client, ...${JSON.stringify(options)} });
      const limiter = createLimiter({ store, limits: ${JSON.stringify(limits)} });
      ${code}`;
    const cwd = new URL("..", import.meta.url);
    const child = spawn(process.execPath, ["--input-type=module", "-e", source], {
      cwd,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => child.kill("SIGKILL"));
    return child;
  }

  test.each([
    rule("bucket", 20, 100, 10),
    rule("leaky", 20, 100, 1),
    rule("window", 10, 50),
    rule("sliding", 10, 50),
    rule("points", 10, 50),
    rule("concurrent", 3),
  ])("four draw no 429 from the mock's $type", async ({ burst, intervalMs, ...rest }) => {
    const limit = {
      ...rest,
      ...(rest.type !== "concurrent" && { intervalMs }),
      ...(rest.type === "bucket" && { burst }),
    };
    const faults = [{ every: 1, fault: { delayMs: [0, 6] } }];
    const mock = await startMock({ port: 0, scenario: { limits: [limit], faults } });
    onTestFinished(() => mock.close());
    const join = fleet(redis, [limit]);
    const apis = Array.from({ length: 4 }, () => createClient({ baseUrl: mock.url, token: "t", limiter: join() }));
    await Promise.all(Array.from({ length: 32 }, (_, index) => apis[index % 4].GET("/v1/tokenInfo")));
    expect(mock.journal().entries.map(({ status }) => status)).toEqual(Array(32).fill(200));
  });

  test("one's 429 pauses the others", async () => {
    const join = fleet(redis, []);
    const fetch = vi.fn(reply(429, { "retry-after": "3600" }));
    const [first, second] = [join(), join()];
    await createClient({ baseUrl, fetch, limiter: first }).GET("/a");
    await first.client.ping();
    await eventually(async () => expect(await spend(second.store, [], 1)).toBe(0));
    const { error } = await createClient({ baseUrl, fetch, limiter: second }).GET("/b");
    expect(error).toMatchObject({ kind: "rate_limited", attempts: 0 });
    expect(error.retryAfterMs).toBeGreaterThan(3_500_000);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  test("one whose clock is wrong gains nothing", async () => {
    const rules = [rule("window", 2)];
    const join = fleet(redis, rules);
    expect(await spend(join().store, rules, 2)).toBe(2);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
    onTestFinished(() => vi.useRealTimers());
    expect(await spend(join().store, rules, 1)).toBe(0);
  });

  test("one with a long queue does not starve another", async () => {
    const join = fleet(redis, [rule("concurrent", 1)]);
    const [busy, quiet] = [join(), join()];
    await quiet.run(() => {});
    const stop = new AbortController();
    const queue = Array.from({ length: 1000 }, () => busy.run(() => pause(2), { signal: stop.signal }));
    await queue[0];
    expect(await quiet.run(() => busy.stats().queued)).toBeGreaterThan(500);
    stop.abort();
    await Promise.allSettled(queue);
  });

  test("a permit outlasts its lease while its holder lives, and is freed when it is killed", async () => {
    const limits = [rule("concurrent", 1)];
    const options = { key: "lease", leaseMs: 1500 };
    const holder = inProcess(limits, options, `await limiter.acquire(); console.log("held");`);
    await once(holder.stdout, "data");
    const limiter = fleet(redis, limits, options)();
    await expect(limiter.acquire({ timeoutMs: 1800 })).rejects.toMatchObject({ kind: "queue_timeout" });
    holder.kill("SIGKILL");
    expect(await limiter.run(() => "freed")).toBe("freed");
  });

  test("the calls that a dead holder had in flight count as spent", async () => {
    const rules = [rule("window", 3)];
    const join = fleet(redis, rules, { leaseMs: 30 });
    const dying = join();
    await dying.store.take({ rules, cost: 1, count: 2 });
    dying.client.disconnect();
    await pause(60);
    expect(await spend(join().store, rules, 3)).toBe(1);
  });

  test("a process ends once its client is closed, and its last release is not lost", async () => {
    const limits = [rule("concurrent", 2)];
    const options = { key: "exit", leaseMs: 3_600_000, timeoutMs: 3_600_000 };
    const child = inProcess(
      limits,
      options,
      "await limiter.acquire(); (await limiter.acquire()).release(); await client.quit();",
    );
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await spend(fleet(redis, limits, options)().store, limits, 2)).toBe(1);
  });

  test("a quota is one key, which lives as long as it counts and no longer", async () => {
    const plain = connect(redis);
    const client = connect(redis, { keyPrefix: "app:" });
    const rules = [rule("window", 5, 3_600_000), rule("bucket", 5), rule("concurrent", 5)];
    await spend(redisStore({ client, key: "long", leaseMs: 50 }), rules, 2);
    await spend(redisStore({ client, key: "short", leaseMs: 50 }), [rule("sliding", 5, 50), rule("bucket", 5, 50)], 2);
    await eventually(async () => expect(await plain.keys("app:*")).toEqual(["app:evenkeel:limiter:1:{long}"]));
    expect(Math.round((await plain.pttl("app:evenkeel:limiter:1:{long}")) / 60_000)).toBe(60);
  });

  test("a window's log does not grow with the calls made", async () => {
    const limiter = fleet(redis, [rule("sliding", 5, 2)], { key: "log" })();
    for (let calls = 0; calls < 100; calls++) await limiter.run(() => {});
    expect(await limiter.client.hlen("evenkeel:limiter:1:{log}")).toBeLessThanOrEqual(6);
  });

  test("a flushed script cache costs neither a count nor an outage", async () => {
    const rules = [rule("window", 3)];
    const { store, client, events } = fleet(redis, rules)();
    const { releases } = await store.take({ rules, cost: 1, count: 2 });
    await client.script("FLUSH");
    for (const release of releases) release();
    expect([await spend(store, rules, 3), events]).toEqual([1, []]);
  });
});

describe.skipIf(!redisServer)("when Redis is unavailable", () => {
  async function setUp(rules, options) {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    return { redis, join: fleet(redis, rules, options) };
  }
  const recovered = ({ events }) => eventually(() => expect(events.at(-1)).toBe("recovered"));

  test("each keeps to its share of what was left, and a restarted Redis is told what it missed", async () => {
    const rules = [rule("window", 20)];
    const { redis, join } = await setUp(rules);
    const [first, second] = [join(), join()];
    await spend(second.store, rules, 0);
    await spend(first.store, rules, 8);
    await first.client.ping();
    await spend(second.store, rules, 0);
    await redis.stop();
    expect([await spend(first.store, rules, 20), await spend(second.store, rules, 20)]).toEqual([6, 6]);
    expect(first.events).toEqual(["unavailable"]);
    await redis.start();
    await Promise.all([recovered(first), recovered(second)]);
    await eventually(async () => {
      await spend(first.store, rules, 0);
      expect(first.limits()[0].used).toBe(12);
    });
  });

  test("a restarted Redis is told of the permits that are held, and of the pause", async () => {
    const rules = [rule("concurrent", 2)];
    const { redis, join } = await setUp(rules);
    const first = join();
    await first.acquire();
    await redis.stop();
    expect(await spend(first.store, rules, 2)).toBe(1);
    await redis.start();
    await recovered(first);
    const second = join();
    expect(await spend(second.store, rules, 2)).toBe(1);
    await redis.stop();
    first.pause(3_600_000);
    expect(await spend(first.store, rules, 1)).toBe(0);
    await redis.start();
    await eventually(async () =>
      expect((await second.store.take({ rules, cost: 1, count: 0 })).pausedMs).toBeGreaterThan(3e6),
    );
  });

  test('"refuse" fails calls as refused locally, not as limited, until it is back', async () => {
    const { redis, join } = await setUp([rule("window", 5)], { whenUnavailable: "refuse" });
    const limiter = join();
    const api = createClient({ baseUrl, limiter, fetch: reply(200) });
    await redis.stop();
    const { error } = await api.POST("/orders");
    expect(error).toMatchObject({ kind: "circuit_open", applied: "no", attempts: 0, transient: true });
    expect(error.message).toMatch(/Redis is unavailable/);
    await expect(limiter.schedule(1)).rejects.toMatchObject({ kind: "circuit_open" });
    await redis.start();
    await recovered(limiter);
    expect((await api.POST("/orders")).error).toBeUndefined();
  });

  async function frozen(rules, whenUnavailable) {
    const { redis, join } = await setUp(rules, { whenUnavailable, leaseMs: 3_600_000 });
    const limiter = join({ timeoutMs: 700 });
    await limiter.client.ping();
    // Loads the script, so that a command sent during the freeze does run afterwards.
    await spend(join().store, rules, 0);
    redis.freeze();
    return { redis, join, limiter };
  }

  test('"allow" lets calls through a frozen Redis', async () => {
    const rules = [rule("window", 1)];
    const { limiter } = await frozen(rules, "allow");
    expect(await spend(limiter.store, rules, 5)).toBe(5);
    expect(await limiter.schedule(2)).toEqual([0, 0]);
  });

  test("a grant that a frozen Redis makes too late is not left held", async () => {
    const rules = [rule("concurrent", 1)];
    const { redis, join, limiter } = await frozen(rules, "refuse");
    await expect(limiter.acquire()).rejects.toThrow(/did not answer within 700 ms/);
    redis.thaw();
    await recovered(limiter);
    expect(await spend(join().store, rules, 5)).toBe(1);
  });
});
