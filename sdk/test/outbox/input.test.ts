import { createOutbox } from "@evenkeel/sdk/outbox";
import { sqliteQueue } from "@evenkeel/sdk/sqlite";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { quickOutbox } from "./support.js";

const send = () => {};
const open = (options = {}) =>
  quickOutbox(sqliteQueue({ file: ":memory:" }), { handlers: { order: { send } }, ...options });

const circular = { list: [] };
circular.list.push(circular);

test.each([
  [undefined, "payload is undefined"],
  [{ total: 1n }, "payload.total is a bigint"],
  [{ lines: [{ price: Number.NaN }] }, "payload.lines[0].price is NaN"],
  [{ at: new Date() }, "payload.at is an instance of Date"],
  [new Map(), "payload is an instance of Map"],
  [[undefined], "payload[0] is undefined"],
  [{ send }, "payload.send is a function"],
  [circular, "payload.list[0] is a circular reference"],
  ["x".repeat(1024 * 1024), "over 1 MiB"],
  [JSON.parse("[".repeat(101) + "]".repeat(101)), "nested over 100 deep"],
])("add refuses a payload that would not come back the same: %#", async (payload, message) => {
  const outbox = open();
  await expect(outbox.add("order", payload)).rejects.toThrow(message);
  expect(await outbox.list()).toEqual([]);
});

test("any JSON comes back as it was when added", async () => {
  const outbox = open();
  const comesBack = fc.asyncProperty(fc.jsonValue({ stringUnit: "binary" }), async (value) => {
    const text = JSON.stringify({ value });
    const payload = { value, absent: undefined };
    const adding = outbox.add("order", payload);
    payload.value = "changed afterwards";
    expect(JSON.stringify((await outbox.get((await adding).id)).payload)).toBe(text);
  });
  await fc.assert(comesBack, { seed: 7 });
});

test.each([
  ["ordre", {}, 'type must be one of order, not "ordre"'],
  ["order", { key: "" }, "key must be a text"],
  ["order", { key: true }, "key must be a text"],
  ["order", { startAt: "tomorrow" }, "startAt must be a Date"],
  ["order", { expiresAt: new Date("never") }, "expiresAt must be a Date"],
  ["order", { delay: 5 }, "one of key, startAt, expiresAt"],
])("add refuses %s with %o", async (type, options, message) => {
  await expect(open().add(type, 1, options)).rejects.toThrow(message);
});

test.each([
  [{ queue: "outbox.db" }, "queue must be the result of sqliteQueue()"],
  [{ handlers: { order: send } }, "handlers.order must be an object with a send function"],
  [{ handlers: { order: { send, reconsile: send } } }, 'not "reconsile"'],
  [{ leaseMs: 30 }, "leaseMs must be a whole number from 50"],
  [{ concurrency: 0 }, "concurrency must be"],
  [{ retry: { maxAttempts: 0 } }, "retry.maxAttempts must be"],
])("createOutbox refuses %o", (options, message) => {
  expect(() => createOutbox({ queue: sqliteQueue({ file: ":memory:" }), ...options })).toThrow(message);
});

test("a listener that throws changes nothing", async () => {
  const onError = vi.fn();
  const outbox = open({ onChange: () => JSON.parse("{"), onError });
  await outbox.add("order", 1);
  await outbox.drain();
  expect(await outbox.list()).toMatchObject([{ status: "completed" }]);
  expect(onError).toHaveBeenCalledWith(expect.any(SyntaxError));
});
