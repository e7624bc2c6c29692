import { describe, expect, test, vi } from "vitest";
import { fail, hang, reply, scripted } from "./support/script.js";

const cut = () => new Response(new ReadableStream({ pull: (body) => body.error(new Error("cut")) }), { status: 201 });
const inDoubt = [500, 502, reply(503, { "retry-after": "1" }), 504, hang, fail("ECONNRESET"), cut];

describe.each(inDoubt.map((step) => [step]))("a write in doubt (case %#)", (step) => {
  test.each(["POST", "PATCH"])("is not resent by %s", async (method) => {
    const { api, run, seen } = scripted([step, 200]);
    const { error } = await run(api[method]("/orders", { body: {} }));
    expect(error).toMatchObject({ applied: "unknown", attempts: 1, exhausted: false });
    expect(error.message).toContain("may have been applied");
    expect(seen).toHaveLength(1);
  });

  test("is resent under the same idempotency key", async () => {
    const { api, run, seen } = scripted([step, 200]);
    await run(api.POST("/orders", { body: { n: 1 }, idempotencyKey: "k1" }));
    expect(seen.map(({ headers, body }) => `${headers.get("idempotency-key")} ${body}`)).toEqual(
      Array(2).fill('k1 {"n":1}'),
    );
  });

  test("succeeds with what reconcile finds, after settleMs", async () => {
    const { api, run, seen, elapsedMs } = scripted([step], { settleMs: 3000, timeout: { attemptMs: 10 } });
    const result = await run(api.POST("/orders", { reconcile: () => ({ id: 7 }) }));
    expect(result).toMatchObject({ data: { id: 7 }, attempts: 1, reconciled: true, response: { ok: true } });
    expect(result.error).toBeUndefined();
    expect(seen).toHaveLength(1);
    expect(elapsedMs()).toBeGreaterThanOrEqual(3000);
  });
});

test.each([429, 408, fail("ECONNREFUSED"), fail("ENOTFOUND"), fail("CERT_HAS_EXPIRED")].map((step) => [step]))(
  "a write that was refused or never sent is retried, and was not applied (case %#)",
  async (step) => {
    const { api, run } = scripted([step]);
    const { error } = await run(api.POST("/orders"));
    expect(error).toMatchObject({ applied: "no", exhausted: true });
    expect(error.attempts).toBeGreaterThanOrEqual(5);
  },
);

test.each([422, 409, 429, fail("ECONNREFUSED")].map((step) => [step]))(
  "doubt outlasts a later refusal (case %#)",
  async (step) => {
    for (const options of [{ idempotencyKey: true }, { reconcile: () => undefined }, { repeat: "safe" }]) {
      const { api, run } = scripted([500, step]);
      const { error } = await run(api.POST("/orders", options));
      expect(error.applied).toBe("unknown");
      expect(error.attempts).toBeGreaterThan(1);
    }
  },
);

test("a 409 to a resend under its key means that the first is still running, and is no fault of the server's", async () => {
  const steps = [fail("ECONNRESET"), 409, reply(409, { "retry-after": "3" }), 201];
  const { api, run, times } = scripted(steps, { breaker: { failures: 2 } });
  expect(await run(api.POST("/orders", { idempotencyKey: "k" }))).toMatchObject({ data: {}, attempts: 4 });
  expect(times()).toEqual([0, 125, 375, 3375]);
});

test.each([
  ["never ends", [500, 409], { idempotencyKey: "k" }, { attempts: 5, applied: "unknown", exhausted: true }],
  ["comes first", [409], { idempotencyKey: "k" }, { attempts: 1, applied: "no" }],
  ["follows a refusal", [429, 409], { idempotencyKey: "k" }, { attempts: 2, applied: "no" }],
  ["has no key", [500, 409], { repeat: "safe" }, { attempts: 2, applied: "unknown" }],
  ["is a 412", [500, 412], { idempotencyKey: "k" }, { attempts: 2 }],
  ["forbids a retry", [500, reply(409, { "x-should-retry": "false" })], { idempotencyKey: "k" }, { attempts: 2 }],
])("a conflict that %s fails the call", async (_name, steps, options, expected) => {
  const { api, run } = scripted(steps);
  expect((await run(api.POST("/orders", options))).error).toMatchObject({ kind: "conflict", ...expected });
});

test("reconcile looks before each resend and after the last attempt, and not for a refusal", async () => {
  const { api, run, times } = scripted([429, 500], { retry: { maxAttempts: 2 } });
  const reconcile = vi.fn(() => null);
  const { error } = await run(api.POST("/orders", { reconcile }));
  expect(times()).toEqual([0, 125, 125 + 1125]);
  expect(reconcile.mock.calls.map(([{ attempts, error }]) => [attempts, error.status])).toEqual([
    [2, 500],
    [3, 500],
  ]);
  expect(error).toMatchObject({ applied: "unknown", exhausted: true });
});

test.each([
  ["throws", () => Promise.reject(new Error("cannot tell")), "cannot tell"],
  ["hangs", hang, "timed out"],
  ["returns 0", () => 0, "or undefined"],
  ["returns an empty text", () => "", "or undefined"],
])("a reconcile that %s leaves the write unknown and unsent", async (_name, reconcile, said) => {
  const { api, run, seen } = scripted([500, 200]);
  const { error } = await run(api.POST("/orders", { reconcile }));
  expect(error).toMatchObject({ kind: "server", applied: "unknown", message: expect.stringContaining(said) });
  expect(seen).toHaveLength(1);
});

test.each([
  ["an empty list", () => [], 200, { data: "resent" }],
  ["a result with an empty list", (api) => api.GET("/orders"), reply(200, {}, []), { data: "resent" }],
  ["a result with no body", (api) => api.GET("/orders"), 204, { data: "resent" }],
  ["a result with the write", (api) => api.GET("/orders"), reply(200, {}, { id: 7 }), { data: { id: 7 } }],
  ["a failed result", (api) => api.GET("/orders"), 403, { error: { applied: "unknown" }, attempts: 1 }],
  ["a failed reply", () => reply(503)(), 200, { error: { applied: "unknown" }, attempts: 1 }],
])("a reconcile that returns %s loses no write", async (_name, look, answer, expected) => {
  const read = typeof answer === "number" ? reply(answer) : answer;
  const { api, run } = scripted([500, ({ method }) => (method === "GET" ? read() : Response.json("resent"))]);
  expect(await run(api.POST("/orders", { reconcile: () => look(api) }))).toMatchObject(expected);
});

test("a write that is found succeeds under middleware, though it cannot be written as JSON", async () => {
  const { api, run } = scripted([500]);
  api.use({ onResponse() {} });
  expect(await run(api.POST("/orders", { reconcile: () => ({ id: 7n }) }))).toMatchObject({ data: { id: 7n } });
});

test("an empty id does not aim a write at the collection", async () => {
  const { api, run, seen } = scripted([200]);
  const params = { path: { id: "" } };
  await expect(api.DELETE("/orders/{id}", { params })).rejects.toThrow('path parameter id must be a name, not ""');
  await run(api.GET("/files/{id}", { params }));
  expect(seen.map(({ url }) => url)).toEqual(["https://api.test/files/"]);
});

test("createFetch marks a doubt on a reply that has no body", async () => {
  const { fetch, run } = scripted([500, reply(409, {}, null)]);
  expect((await run(fetch("/a", { method: "PUT" }))).headers.get("x-evenkeel-applied")).toBe("unknown");
});

test("reconcile can use the client when only one call may be in flight", async () => {
  const { api, run } = scripted([500, reply(200, {}, [7])], { limits: { limits: [{ type: "concurrent", limit: 1 }] } });
  const reconcile = async () => (await api.GET("/orders")).data[0];
  expect((await run(api.POST("/orders", { reconcile }))).data).toBe(7);
});

test("the document's idempotency header gets a new key for each call, unless the call has one", async () => {
  const operations = { "POST /orders": { idempotencyHeader: "X-Key" } };
  const { api, run, seen } = scripted([500, 200], { operations });
  await run(api.POST("/orders"));
  await run(api.POST("/orders"));
  await run(api.POST("/orders", { params: { header: { "X-Key": "mine" } } }));
  const [first, again, second, own] = seen.map(({ headers }) => headers.get("x-key"));
  expect(first).toMatch(/^[\da-f-]{36}$/);
  expect([again, own]).toEqual([first, "mine"]);
  expect(second).not.toBe(first);
});

test("a key header alone does not show that the server honours it", async () => {
  const { api, run } = scripted([500, 200]);
  expect((await run(api.POST("/orders", { headers: { "idempotency-key": "k" } }))).attempts).toBe(1);
});

test.each([
  ["POST", "/search", {}, 2],
  ["POST", "/search", { repeat: "unsafe" }, 1],
  ["PUT", "/users/{id}", {}, 1],
  ["PUT", "/users/me", {}, 2],
  ["GET", "/fire", { repeat: "unsafe" }, 1],
])("%s %s with %o makes %i attempts", async (method, path, options, attempts) => {
  const operations = { "POST /search": { repeat: "safe" }, "PUT /users/{id}": { repeat: "unsafe" } };
  const { api, run } = scripted([500, 200], { operations });
  const result = await run(api[method](path, { ...options, params: { path: { id: 1 } } }));
  expect([result.attempts, result.error?.applied]).toEqual([attempts, attempts === 1 ? "unknown" : undefined]);
});

test("a DELETE that gets 404 has succeeded only after an attempt in doubt", async () => {
  const lost = scripted([fail("ECONNRESET"), 404]);
  expect(await lost.run(lost.api.DELETE("/a"))).toMatchObject({
    attempts: 2,
    reconciled: true,
    response: { ok: true },
  });
  const refused = scripted([429, 404]);
  expect((await refused.run(refused.api.DELETE("/a"))).error).toMatchObject({ kind: "not_found", applied: "no" });
});
