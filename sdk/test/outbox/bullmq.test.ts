import { bullmqQueue } from "@evenkeel/sdk/bullmq";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { redisServer, startRedis } from "../../../test/support/redis.js";
import { gate, quickOutbox } from "./support.js";

async function start(options = {}) {
  const redis = await startRedis(options);
  const client = new Redis(redis.url).on("error", () => {});
  onTestFinished(() => client.disconnect() ?? redis.close());
  return { redis, client };
}

describe.skipIf(!redisServer)("bullmqQueue", () => {
  test("takes a URL, options or a client, and leaves the client open", async () => {
    const { redis, client } = await start();
    for (const connection of [redis.url, { host: redis.host, port: redis.port }, client]) {
      const outbox = quickOutbox(bullmqQueue({ connection }));
      await outbox.add("order", 1);
      await outbox.close();
    }
    expect(await client.zcard("evenkeel:outbox:{outbox}:index:queued:order")).toBe(3);
    expect(() => bullmqQueue({ connection: "cache:s3cr3t" })).toThrow(/^(?!.*s3cr3t).*connection must be a URL/);
  });

  test("refuses a newer format, and a name that is not there if it may not create one", async () => {
    const { redis, client } = await start();
    const reader = quickOutbox(bullmqQueue({ connection: redis.url, name: "ordres", create: false }));
    await expect(reader.list()).rejects.toThrow('has no outbox named "ordres"');
    await client.set("evenkeel:outbox:{outbox}:format", "2");
    const outbox = quickOutbox(bullmqQueue({ connection: redis.url }), { handlers: { order: { send() {} } } });
    await expect(outbox.add("order", 1)).rejects.toThrow("has format 2");
    await expect(outbox.work()).rejects.toThrow("has format 2");
    expect(await client.dbsize()).toBe(1);
  });

  test("fails add and drain clearly while Redis is away, without its password", async () => {
    const { redis } = await start();
    await redis.stop();
    const queue = bullmqQueue({ connection: redis.url.replace("//", "//:s3cr3t@"), timeoutMs: 100 });
    const outbox = quickOutbox(queue, { handlers: { order: { send() {} } } });
    const message = expect.stringMatching(`^Redis at 127.0.0.1:${redis.port} failed(?!.*s3cr3t)`);
    await expect(outbox.add("order", 1)).rejects.toMatchObject({ code: "unavailable", message });
    await expect(outbox.drain()).rejects.toMatchObject({ code: "unavailable", message });
  });

  test("a worker outlasts a restart of Redis, and records the send that ended meanwhile", async () => {
    const { redis } = await start({ durable: true });
    const [started, finish, noticed] = [gate(), gate<string>(), gate()];
    const send = vi.fn(() => started.open() ?? finish.opened);
    const queue = bullmqQueue({ connection: redis.url, timeoutMs: 500 });
    const outbox = quickOutbox(queue, { handlers: { order: { send } }, onError: () => noticed.open() });
    const reader = quickOutbox(bullmqQueue({ connection: redis.url, timeoutMs: 30_000 }));
    await reader.add("order", 1);
    const working = outbox.work();
    await started.opened;
    await redis.stop();
    finish.open("done");
    await noticed.opened;
    await redis.start();
    await reader.add("order", 2);
    await vi.waitUntil(async () => (await reader.counts()).completed === 2, { timeout: 30_000 });
    expect(send).toHaveBeenCalledTimes(2);
    await Promise.all([outbox.close(), working]);
  });

  test("a claim that timed out gives back what Redis then hands it", async () => {
    const { redis, client } = await start();
    const queue = bullmqQueue({ connection: redis.url, timeoutMs: 500 });
    onTestFinished(() => queue.close());
    const claim = () => queue.claim({ types: ["order"], count: 1, leaseMs: 3_600_000, now: Date.now() });
    const patiently = (work) => vi.waitUntil(() => work().catch(() => false), { timeout: 30_000 });
    await patiently(claim);
    const { id } = await quickOutbox(bullmqQueue({ connection: redis.url })).add("order", 1);
    await patiently(async () => (await client.hlen("evenkeel:outbox:{outbox}:unposted")) === 0);
    redis.freeze();
    await expect(claim()).rejects.toMatchObject({ code: "unavailable" });
    redis.thaw();
    await patiently(async () => (await client.hget(`evenkeel:outbox:{outbox}:item:${id}`, "turn")) === "1");
    const lease = await patiently(async () => (await claim())[0]);
    expect(lease.item).toMatchObject({ id, status: "queued", attempts: 0 });

    const [lock] = await client.keys("*:lock");
    await client.pexpire(lock, 60_000);
    await patiently(() => lease.renew(Date.now()));
    expect(await client.pttl(lock), "a renewal gives the lock a whole lease again").toBeGreaterThan(3_000_000);
  });

  test("an item whose job never reached BullMQ is still sent", async () => {
    const { redis, client } = await start();
    // A key of the wrong kind makes BullMQ's half of the add fail, as a death between the two halves would.
    const counter = "evenkeel:outbox:{outbox}:bull:order:id";
    await client.sadd(counter, "in the way");
    const producer = quickOutbox(bullmqQueue({ connection: redis.url }));
    await producer.add("order", 1);
    await producer.close();
    expect(await client.hlen("evenkeel:outbox:{outbox}:unposted")).toBe(1);
    await client.del(counter);
    const outbox = quickOutbox(bullmqQueue({ connection: redis.url }), { handlers: { order: { send() {} } } });
    await outbox.drain();
    expect(await outbox.list()).toMatchObject([{ status: "completed", attempts: 1 }]);
    expect(await client.hlen("evenkeel:outbox:{outbox}:unposted")).toBe(0);
  });
});
