import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { createVirtualClock } from "@evenkeel/conformance";
import { EvenkeelError } from "@evenkeel/sdk";
import { bullmqQueue } from "@evenkeel/sdk/bullmq";
import { createOutbox, type OutboxOptions, type OutboxQueue } from "@evenkeel/sdk/outbox";
import { sqliteQueue } from "@evenkeel/sdk/sqlite";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { temporaryFolder } from "../../../test/support/command.js";
import { redisServer, startRedis, type TestRedis } from "../../../test/support/redis.js";

export const failure = (facts = {}) => new EvenkeelError({ kind: "server", message: "It failed.", ...facts });
export const refused = (facts = {}) => failure({ kind: "rate_limited", transient: true, ...facts });
export const invalid = () => failure({ kind: "validation", status: 422, message: "sku: is taken." });
export const doubtful = () => failure({ kind: "timeout", transient: true, applied: "unknown" });

/** Throws or returns each of `outcomes` in turn, and then the last for ever. */
export function inTurn(...outcomes: unknown[]) {
  return () => {
    const outcome = outcomes.length > 1 ? outcomes.shift() : outcomes[0];
    if (outcome instanceof Error) throw outcome;
    return outcome;
  };
}

export function gate<Value = void>() {
  let open!: (value: Value) => void;
  const opened = new Promise<Value>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export type Options = Partial<OutboxOptions<Record<string, unknown>>>;

/** An outbox with short waits, closed when the test ends. */
export function quickOutbox(queue: OutboxQueue, options: Options = {}) {
  const outbox = createOutbox({ queue, pollMs: 5, settleMs: 0, retry: { baseDelayMs: 1, maxAttempts: 3 }, ...options });
  onTestFinished(() => outbox.close());
  return outbox;
}

/** Takes one item to its end in virtual time, with the default waits. */
export async function deliver(handler, { expiresInMs = undefined, clock = createVirtualClock(), payload = {} } = {}) {
  const calls = [];
  const changes = [];
  const logged =
    (step) =>
    (...args) =>
      calls.push({ step, at: clock.now(), ...args[1] }) && handler[step](...args);
  const order = { ...handler, send: logged("send"), reconcile: handler.reconcile && logged("reconcile") };
  const outbox = quickOutbox(sqliteQueue({ file: ":memory:" }), {
    handlers: { order },
    retry: { maxAttempts: 4 },
    settleMs: undefined,
    pollMs: undefined,
    random: () => 1,
    onChange: (item) => changes.push(item),
    clock,
  });
  const { id } = await outbox.add("order", payload, { expiresAt: expiresInMs && clock.now() + expiresInMs });
  await clock.run(outbox.drain());
  const waitsMs = changes.filter((item) => item.status === "queued").map((item) => item.nextAttemptAt - item.updatedAt);
  return { item: await outbox.get(id), steps: calls.map((call) => call.step).join(" "), calls, waitsMs, outbox, clock };
}

export type Place = { file: string } | { connection: string; name: string };

export const queueAt = (place: Place) => ("file" in place ? sqliteQueue(place) : bullmqQueue(place));

/** Runs a suite on both stores. `newPlace` names an empty one, which any number of queues may open. */
export function describeStores(suite: (newPlace: () => Place) => void) {
  describe("on SQLite", () => suite(() => ({ file: join(temporaryFolder(), "outbox.db") })));
  describe.skipIf(!redisServer)("on BullMQ", () => {
    let redis: TestRedis;
    beforeAll(async () => {
      redis = await startRedis();
    });
    afterAll(() => redis.close());
    suite(() => ({ connection: redis.url, name: randomUUID() }));
  });
}
