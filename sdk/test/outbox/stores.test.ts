import { expect, test, vi } from "vitest";
import { describeStores, doubtful, gate, inTurn, invalid, queueAt, quickOutbox, refused } from "./support.js";

const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

/** Its time moves only by `tick`, which fires the timers that are then due, or within `earlyMs` of it. */
function stoppedClock() {
  const timers = new Set<{ at: number; callback(): void }>();
  let now = Date.now();
  function tick(passedMs: number, earlyMs = 5) {
    now += passedMs;
    for (const timer of [...timers]) if (timer.at <= now + earlyMs && timers.delete(timer)) timer.callback();
  }
  return {
    now: () => now,
    after(delayMs, callback) {
      const timer = { at: now + delayMs, callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    tick,
    /** Lets idle workers ask the store again until `promise` settles. */
    until<Value>(promise: Promise<Value>) {
      const polling = setInterval(tick, 5, 0);
      return promise.finally(() => clearInterval(polling));
    },
  };
}

describeStores((newPlace) => {
  const open = (options = {}) => quickOutbox(queueAt(newPlace()), options);

  test("an item outlives the outbox that added it, unchanged, and keeps its result and times", async () => {
    const place = newPlace();
    const payload = JSON.parse('{"text":"a\\u0000\\ud800é🙂\'","empty":[],"n":0.1234567890123456,"__proto__":{"a":1}}');
    const producer = quickOutbox(queueAt(place));
    const { id, createdAt } = await producer.add("order: {é}", payload);
    await producer.close();
    await expect(producer.add("order", 1)).rejects.toThrow("is closed");

    const send = vi.fn((_payload) => ({ _id: 7 }));
    const outbox = quickOutbox(queueAt(place), { handlers: { "order: {é}": { send } } });
    await outbox.drain();
    expect(JSON.stringify(send.mock.calls.map(([sent]) => sent))).toBe(JSON.stringify([payload]));
    const item = await outbox.get(id);
    expect(item).toMatchObject({ status: "completed", attempts: 1, result: { _id: 7 }, createdAt });
    expect(item.sentAt).toBeGreaterThanOrEqual(createdAt);
    expect(item.nextAttemptAt).toBeUndefined();
  });

  test("a key makes adding twice harmless, within its type, until the item is pruned", async () => {
    const send = vi.fn();
    const outbox = open({ handlers: { order: { send }, refund: { send } } });
    const [first, second] = await Promise.all([1, 2].map((n) => outbox.add("order", n, { key: "a:1" })));
    expect(second).toMatchObject({ id: first.id, payload: 1 });
    await outbox.add("refund", 3, { key: "a:1" });
    await outbox.drain();
    expect(await outbox.add("order", 4, { key: "a:1" })).toMatchObject({ id: first.id, status: "completed" });
    await outbox.drain();
    expect(send).toHaveBeenCalledTimes(2);
    await outbox.prune({ olderThanMs: 0 });
    expect(await outbox.add("order", 5, { key: "a:1" })).toMatchObject({ status: "queued", payload: 5 });
  });

  test("a send is on record before it starts", async () => {
    const place = newPlace();
    const observer = quickOutbox(queueAt(place));
    const outbox = quickOutbox(queueAt(place), { handlers: { order: { send: (_, { id }) => observer.get(id) } } });
    const { id } = await outbox.add("order", 1);
    await outbox.drain();
    expect((await outbox.get(id)).result).toMatchObject({ status: "working", attempts: 1 });
  });

  test("drain waits for a start time and for the server's time", async () => {
    const times = [];
    const reply = inTurn(refused({ retryAfterMs: 80 }), "done");
    const outbox = open({ handlers: { order: { send: () => times.push(Date.now()) && reply() } } });
    const startAt = new Date(Date.now() + 80);
    const { id } = await outbox.add("order", 1, { startAt });
    await outbox.drain();
    expect(await outbox.get(id)).toMatchObject({ status: "completed", attempts: 2 });
    expect(times[0]).toBeGreaterThanOrEqual(startAt.getTime());
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(80);
  });

  test("an item with no handler here stays for a worker that has one", async () => {
    const place = newPlace();
    const { id } = await quickOutbox(queueAt(place)).add("refund", 1);
    const orders = quickOutbox(queueAt(place), { handlers: { order: { send() {} } } });
    await orders.drain();
    expect(await orders.get(id)).toMatchObject({ status: "queued", attempts: 0 });
    await quickOutbox(queueAt(place), { handlers: { refund: { send() {} } } }).drain();
    expect(await orders.get(id)).toMatchObject({ status: "completed" });
  });

  test("a worker takes 8 at once, and a stop signal finishes those and takes no more", async () => {
    const finish = gate();
    const stop = new AbortController();
    const send = vi.fn((_, { signal }) => finish.opened.then(() => signal.aborted));
    const outbox = open({ handlers: { order: { send } } });
    await Promise.all(upTo(20).map((n) => outbox.add("order", n)));
    const working = outbox.work({ signal: stop.signal });
    await vi.waitUntil(() => send.mock.calls.length >= 8, { timeout: 30_000 });
    stop.abort();
    finish.open();
    await working;
    expect(await outbox.counts()).toEqual({ queued: 12, working: 0, completed: 8, failed: 0, unknown: 0 });
    const done = await outbox.list({ status: "completed" });
    expect(done.map(({ payload, result }) => [payload, result])).toEqual(upTo(8).map((n) => [n, false]));
  });

  test("workers share a queue, and send each item once", async () => {
    const place = newPlace();
    const sent = [];
    const handlers = { order: { send: (n) => sent.push(n) } };
    const outboxes = upTo(3).map(() => quickOutbox(queueAt(place), { handlers }));
    await Promise.all(upTo(120).map((n) => outboxes[n % 3].add("order", n, { key: `${n % 100}` })));
    await Promise.all(outboxes.map((outbox) => outbox.drain()));
    expect(sent.map((n) => n % 100).sort((a, b) => a - b)).toEqual(upTo(100));
  });

  test("a renewed lease keeps a slow send from others, whose drain waits for it", async () => {
    const place = newPlace();
    const [clock, started, finish] = [stoppedClock(), gate<AbortSignal>(), gate()];
    const send = vi.fn((_, { signal }) => started.open(signal) ?? finish.opened);
    const options = { handlers: { order: { send } }, leaseMs: 60_000, clock };
    const queue = queueAt(place);
    const claim = vi.spyOn(queue, "claim");
    const slow = quickOutbox(queue, options);
    const { id } = await slow.add("order", 1);
    const draining = slow.drain();
    const signal = await clock.until(started.opened);
    const [lease] = claim.mock.settledResults.flatMap(({ value }) => value ?? []);
    const renew = vi.spyOn(lease, "renew");

    const other = quickOutbox(queueAt(place), options);
    const seenAtEnd = other.drain().then(() => other.get(id));
    for (let renewals = 1; renewals <= 8; renewals++) {
      clock.tick(15_000);
      await vi.waitFor(() => expect(renew).toHaveResolvedTimes(renewals), { timeout: 30_000, interval: 5 });
    }
    expect(signal.aborted).toBe(false);
    finish.open();
    expect(await clock.until(seenAtEnd)).toMatchObject({ status: "completed", attempts: 1, inDoubt: false });
    expect(send).toHaveBeenCalledTimes(1);
    await clock.until(draining);
  });

  test.each([
    ["its clock", 60_000],
    ["the store", 0],
  ])("a stalled worker learns from %s that it lost its item, and cannot overwrite it", async (_, stalledMs) => {
    const place = newPlace();
    // Its timers and its clock stand still, as in a process that is paused.
    const clock = stoppedClock();
    const started = gate<AbortSignal>();
    const finish = gate<string>();
    const send = vi.fn((_, { signal }) => started.open(signal) ?? finish.opened);
    const options = { handlers: { order: { send } }, leaseMs: 150 };
    const stalled = quickOutbox(queueAt(place), { ...options, clock });
    const { id } = await stalled.add("order", 1);
    const working = stalled.work();
    const signal = await clock.until(started.opened);

    const other = quickOutbox(queueAt(place), options);
    await other.drain();
    const outcome = await other.get(id);
    expect(outcome).toMatchObject({ status: "unknown", reason: "not_repeatable", error: { kind: "interrupted" } });
    expect(signal.aborted).toBe(false);
    clock.tick(stalledMs, 100);
    await vi.waitUntil(() => signal.aborted, { timeout: 30_000 });
    finish.open("too late");
    await Promise.all([stalled.close(), working]);
    expect(await other.get(id)).toEqual(outcome);
    expect(send).toHaveBeenCalledTimes(1);
  });

  test("list filters and pages, oldest first", async () => {
    const send = (n) => n % 3 || Promise.reject(invalid());
    const outbox = open({ handlers: { even: { send }, odd: { send } } });
    const items = await Promise.all(upTo(10).map((n) => outbox.add(n % 2 ? "odd" : "even", n)));
    await outbox.drain();
    const payloads = async (filter?) => (await outbox.list(filter)).map((item) => item.payload);
    expect(await payloads()).toEqual(upTo(10));
    expect(await payloads({ status: "failed" })).toEqual([0, 3, 6, 9]);
    expect(await payloads({ status: "failed", type: "odd" })).toEqual([3, 9]);
    expect(await payloads({ type: "even", after: items[3].id, limit: 2 })).toEqual([4, 6]);
    await expect(payloads({ after: "gone" })).rejects.toMatchObject({ code: "not_found" });
  });

  test("list and prune reach past one batch, and prune takes only old completed items", async () => {
    const outbox = open({ handlers: { order: { send: (n) => n || Promise.reject(invalid()) } }, concurrency: 500 });
    await Promise.all(upTo(1102).map((n) => outbox.add("order", n)));
    await outbox.drain();
    await outbox.add("order", 1102);
    expect((await outbox.list()).map((item) => item.payload)).toEqual(upTo(1103));
    expect(await outbox.prune({ olderThanMs: 3_600_000 })).toBe(0);
    expect(await outbox.prune({ olderThanMs: 0 })).toBe(1101);
    expect((await outbox.list()).map((item) => item.status)).toEqual(["failed", "queued"]);
  });

  test("a person retries a failed item, and must say how to retry an unknown one", async () => {
    const send = vi.fn(inTurn(invalid(), doubtful(), "done"));
    const outbox = open({ handlers: { order: { send } } });
    const { id } = await outbox.add("order", 1);
    await outbox.drain();
    const twice = await Promise.allSettled([outbox.retry(id), outbox.retry(id)]);
    expect(twice.map((each) => each.status)).toEqual(["fulfilled", "rejected"]);
    await outbox.drain();
    await expect(outbox.retry(id)).rejects.toThrow("may have been applied");
    await outbox.retry(id, { ifUnknown: "reconcile" });
    await outbox.drain();
    expect(await outbox.get(id)).toMatchObject({ status: "unknown" });
    expect(send).toHaveBeenCalledTimes(2);
    await outbox.retry(id, { ifUnknown: "resend" });
    await outbox.drain();
    expect(await outbox.get(id)).toMatchObject({ status: "completed", result: "done" });
    await expect(outbox.retry(id)).rejects.toMatchObject({ code: "wrong_status" });
  });

  test("a person resolves an item, which withdraws it if it was queued", async () => {
    const send = vi.fn(inTurn(doubtful()));
    const outbox = open({ handlers: { order: { send } } });
    const [withdrawn, lost] = await Promise.all([outbox.add("order", 1), outbox.add("order", 2)]);
    await outbox.resolve(withdrawn.id, { status: "failed" });
    await outbox.drain();
    await outbox.resolve(lost.id, { status: "completed", result: { _id: 9 }, note: "Found it." });
    expect(send).toHaveBeenCalledTimes(1);
    expect(await outbox.list()).toMatchObject([
      { status: "failed", reason: "withdrawn" },
      { status: "completed", inDoubt: false, result: { _id: 9 }, note: "Found it." },
    ]);
    await expect(outbox.resolve("nothing", { status: "failed" })).rejects.toMatchObject({ code: "not_found" });
  });
});
