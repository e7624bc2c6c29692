import { createVirtualClock } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { createClient } from "@evenkeel/sdk";
import { describe, expect, test, vi } from "vitest";
import { deliver, doubtful, failure, gate, inTurn, invalid, refused } from "./support.js";

describe("a send that was not applied", () => {
  test("is tried again with growing waits, and fails at the last attempt", async () => {
    const { item, waitsMs } = await deliver({ send: inTurn(refused()) });
    expect(waitsMs).toEqual([1000, 2000, 4000]);
    expect(item).toMatchObject({ status: "failed", reason: "exhausted", attempts: 4, error: { kind: "rate_limited" } });
  });

  test("waits the server's time, even beyond maxDelayMs and a person's retry", async () => {
    const retry = { maxAttempts: 2, maxDelayMs: 10 };
    const { item, calls, outbox } = await deliver({ send: inTurn(refused({ retryAfterMs: 60_000 })), retry });
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(60_000);
    expect((await outbox.retry(item.id)).nextAttemptAt).toBe(calls[1].at + 60_000);
  });

  test("fails at once if the failure is terminal", async () => {
    const { item, steps } = await deliver({ send: inTurn(invalid()), reconcile: inTurn("found") });
    expect(steps).toBe("send");
    expect(item).toMatchObject({ status: "failed", reason: "terminal", error: { status: 422, applied: "no" } });
  });

  test.each([
    [-1, 0],
    [30_000, 1],
  ])("is not sent after its expiry, %i ms on", async (expiresInMs, attempts) => {
    const { item } = await deliver({ send: inTurn(refused({ retryAfterMs: 60_000 })) }, { expiresInMs });
    expect(item).toMatchObject({ status: "failed", reason: "expired", attempts });
  });
});

describe("a send in doubt", () => {
  test.each([doubtful(), new Error("a bug"), Object.create(null)])("waits for a person: %o", async (thrown) => {
    const { item, steps } = await deliver({ send: () => Promise.reject(thrown) });
    expect(steps).toBe("send");
    expect(item).toMatchObject({ status: "unknown", reason: "not_repeatable", error: { applied: "unknown" } });
  });

  test("is sent again under the same key where the handler is idempotent", async () => {
    const { item, calls } = await deliver({ send: inTurn(doubtful(), "done"), idempotent: true });
    expect(calls.map((call) => call.idempotencyKey)).toEqual([item.id, item.id]);
    expect(item).toMatchObject({ status: "completed", inDoubt: false });
  });

  test.each([undefined, null, false, []])("is sent again after a look that gives %j", async (nothing) => {
    const { item, steps, calls } = await deliver({ send: inTurn(doubtful(), "made"), reconcile: () => nothing });
    expect(steps).toBe("send reconcile send");
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(5000);
    expect(item).toMatchObject({ status: "completed", result: "made" });
  });

  test("is not sent while looks fail", async () => {
    const { item, steps } = await deliver({
      send: inTurn(doubtful()),
      reconcile: inTurn(refused(), new Error(), "it"),
    });
    expect(steps).toBe("send reconcile reconcile reconcile");
    expect(item).toMatchObject({ status: "completed", result: "it", reconciled: true });
  });

  test.each([
    [new Error("down"), 4],
    [failure({ kind: "forbidden" }), 1],
  ])("is unknown when the looks give out: %s", async (thrown, looks) => {
    const { item } = await deliver({ send: inTurn(doubtful()), reconcile: inTurn(thrown) });
    expect(item).toMatchObject({ status: "unknown", reason: "reconcile_failed", attempts: 1, looks });
    expect([item.error.kind, item.reconcileError.message]).toEqual(["timeout", thrown.message]);
  });

  test("is looked for once more after the last attempt", async () => {
    const { item } = await deliver({ send: inTurn(doubtful()), reconcile: inTurn("it"), retry: { maxAttempts: 1 } });
    expect(item).toMatchObject({ status: "completed", result: "it" });
  });

  describe.each([{ idempotent: true }, { reconcile() {} }])("stays in doubt, with %o,", (safeguard) => {
    test.each([
      ["terminal", invalid(), undefined],
      ["exhausted", refused(), undefined],
      ["expired", refused(), 4000],
    ])("when it later ends as %s", async (reason, later, expiresInMs) => {
      const { item } = await deliver({ send: inTurn(doubtful(), later), ...safeguard }, { expiresInMs });
      expect(item).toMatchObject({ status: "unknown", reason, inDoubt: true });
    });
  });

  test("stays in doubt when a person takes it out of the queue, until they say that it is not there", async () => {
    const { item, outbox } = await deliver({ send: inTurn(doubtful()) });
    await outbox.retry(item.id, { ifUnknown: "reconcile" });
    const resolve = () => outbox.resolve(item.id, { status: "failed" });
    expect(await resolve()).toMatchObject({ status: "unknown", reason: "withdrawn", inDoubt: true });
    expect(await resolve()).toMatchObject({ status: "failed", reason: "resolved", inDoubt: false });
  });

  test("is given time to land: the twin applies it late, and stores it once", async () => {
    const clock = createVirtualClock();
    const faults = [{ match: "POST /v1/scripts", sequence: [{ status: 504, when: "late", lateMs: 4000 }] }];
    const { url, fetch } = await createMock({ scenario: { faults }, clock });
    const api = createClient({ baseUrl: url, token: "one", fetch, clock });
    const stored = async () => (await api.GET("/v1/scripts")).data ?? [];
    const handler = { send: (body) => api.POST("/v1/scripts", { body }), reconcile: async () => (await stored())[0] };
    const { item } = await deliver(handler, { clock, payload: { name: "once" } });
    expect(item).toMatchObject({ status: "completed", reconciled: true, result: { name: "once" } });
    expect(await clock.run(stored())).toHaveLength(1);
  });

  test("is not looked for while this worker, having stalled, is still sending it", async () => {
    const virtual = createVirtualClock();
    let stalledMs = 0;
    const clock = { ...virtual, now: () => virtual.now() + stalledMs };
    const landed = gate();
    let stored: string;
    const send = vi.fn(async () => {
      stalledMs = 60_000;
      virtual.after(20_000, landed.open);
      await landed.opened;
      stored = "it";
    });
    const { item } = await deliver({ send, reconcile: () => stored }, { clock });
    expect(send).toHaveBeenCalledTimes(1);
    expect(item).toMatchObject({ status: "completed", result: "it", error: { kind: "interrupted" } });
  });
});

describe("a handler that hangs", () => {
  const never = () => new Promise(() => {});

  test("is aborted at timeoutMs, and then looked for and sent again", async () => {
    const untilAborted = (signal) => new Promise((_, reject) => signal.addEventListener("abort", reject));
    const send = (_, { attempt, signal }) => attempt > 1 || untilAborted(signal);
    const { item, steps, calls } = await deliver({ send, reconcile() {}, timeoutMs: 2000 });
    expect([steps, item.status, item.error.at - calls[0].at]).toEqual(["send reconcile send", "completed", 2000]);
  });

  test("and ignores its signal is looked for, but never sent again, as it may yet write", async () => {
    const { item, steps } = await deliver({ send: never, reconcile() {}, timeoutMs: 2000 });
    expect(steps).toBe("send reconcile");
    expect(item).toMatchObject({ status: "unknown", error: { kind: "timeout", applied: "unknown" } });
  });

  test("is tried again where that is harmless", async () => {
    const sent = await deliver({ send: inTurn(never(), "made"), idempotent: true, timeoutMs: 2000 });
    const found = await deliver({ send: inTurn(doubtful()), reconcile: inTurn(never(), "it"), timeoutMs: 2000 });
    expect([sent.item.result, found.steps]).toEqual(["made", "send reconcile reconcile"]);
  });
});

test.each([
  "Authorization: Bearer s3cr3t-value",
  'config {"headers":{"x-api-key":"s3cr3t-value"}}',
  "GET https://api.example.com/x?key=s3cr3t-value failed",
  "redis://default:s3cr3t-value@cache:6379",
  "access_token=s3cr3t-value&b=1",
])("no credential is stored from %s", async (text) => {
  const { item } = await deliver({ send: inTurn(new Error("It failed", { cause: new Error(text) })) });
  expect(item.error.message).toMatch(/^It failed: .*\[redacted]/);
  expect(JSON.stringify(item)).not.toContain("s3cr3t");
});

test("no token is stored from a reply that echoes it", async () => {
  const fetch = async () => Response.json({ message: "s3cr3t-value is not valid" }, { status: 401 });
  const api = createClient({ baseUrl: "http://127.0.0.1", token: "s3cr3t-value", fetch });
  const { item } = await deliver({ send: (body) => api.POST("/orders", { body }) });
  expect(item.error.message).toContain("[redacted] is not valid");
  expect(JSON.stringify(item)).not.toContain("s3cr3t");
});
