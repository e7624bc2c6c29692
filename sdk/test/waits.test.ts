import { getEventListeners } from "node:events";
import { createClient, createLimiter } from "@evenkeel/sdk";
import { expect, test, vi } from "vitest";
import { baseUrl, delayed, fail, hang, reply, scripted } from "./support/script.js";

// The server's clock is 40 s behind the virtual one.
const date = "Thu, 31 Dec 2026 23:59:20 GMT";
const epoch = Date.parse(date) / 1000;
const BACKOFF = 125;

test.each([
  [{ "retry-after": "2" }, 2000],
  [{ "retry-after": "0" }, 0],
  [{ "retry-after": "3.0" }, 3000],
  [{ "retry-after": "0.25" }, 250],
  [{ "retry-after": "3, 7" }, 7000],
  [{ "retry-after": "Thu, 31 Dec 2026 23:59:24 GMT" }, 4000],
  [{ "retry-after": "Thursday, 31-Dec-26 23:59:24 GMT" }, 4000],
  [{ "retry-after": "Fri Jan  1 00:00:04 2027" }, 44_000],
  [{ "retry-after": "Thu, 31 Dec 2026 23:59:60 GMT" }, 40_000],
  [{ "retry-after": "2026-12-31T23:59:24Z" }, 4000],
  [{ "retry-after": "Thu, 31 Dec 2026 23:59:24 -0000" }, 4000],
  [{ "retry-after": "Fri, 1 Jan 2027 00:59:24 +0100" }, 4000],
  [{ "x-ratelimit-reset": "Thu Dec 31 2026 18:59:24 GMT-0500 (Eastern Standard Time)" }, 4000],
  [{ "retry-after": "Thu, 31 Dec 2026 23:00:00 GMT" }, 0],
  [{ "retry-after": "Friday, 31-Dec-99 23:59:24 GMT" }, 0],
  [{ "retry-after": "2", "retry-after-ms": "1500.5" }, 1501],
  [{ "x-ms-retry-after-ms": "700" }, 700],
  [{ "retry-after": "soon" }, BACKOFF],
  [{ "retry-after": "-1" }, BACKOFF],
  [{ "retry-after": "" }, BACKOFF],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${epoch + 10}` }, 10_000],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${(epoch + 10) * 1000}` }, 10_000],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${epoch}` }, BACKOFF],
  [{ "x-ratelimit-reset": "6" }, 6000],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": "9", "retry-after": "2" }, 2000],
  [{ "x-ratelimit-remaining": "17", "x-ratelimit-reset": "3000" }, BACKOFF],
  [{ "x-ratelimit-remaining": "0" }, 1000],
])("a 429 with %o waits %i ms", async (headers, waitMs) => {
  const { api, run, times } = scripted([reply(429, { date, ...headers }), 200]);
  expect(await run(api.POST("/pets"))).toMatchObject({ data: {}, attempts: 2 });
  expect(times()).toEqual([0, waitMs]);
});

test.each([NaN, -1, Infinity, null])("a wait of %d from classify falls back to backoff", async (retryAfterMs) => {
  for (const as of ["rate_limited", "transient"]) {
    const { api, run, times } = scripted([403, 200], { classify: () => ({ as, retryAfterMs }) });
    await run(api.GET("/pets"));
    expect(times()).toEqual([0, BACKOFF]);
  }
});

test("the server's wait gets under 250 ms of jitter and no backoff", async () => {
  const { api, run, times } = scripted([reply(429, { "retry-after": "1" })], { random: () => 0.9999 });
  const { error } = await run(api.GET("/pets"));
  expect(times()).toEqual([0, 1249, 2498, 3747, 4996, 6245]);
  expect(error).toMatchObject({ kind: "rate_limited", exhausted: true, retryAfterMs: 1000, attempts: 6 });
});

test.each([
  [0, [0, 125, 375, 875, 1375]],
  [0.9999, [0, 250, 750, 1750, 2750]],
])("backoff doubles up to its cap, with jitter %d", async (jitter, expected) => {
  const { api, run, times } = scripted([500], { random: () => jitter, retry: { maxDelayMs: 1000 } });
  expect((await run(api.GET("/pets"))).error.exhausted).toBe(true);
  expect(times()).toEqual(expected);
});

test.each([
  [reply(503, { "retry-after": "0" }), 5],
  [502, 4],
  [504, 4],
  [408, 5],
  [fail("ECONNRESET"), 5],
  [501, 1],
  [409, 1],
  [401, 1],
  [403, 1],
  [reply(500, { "x-should-retry": "false" }), 1],
  [reply(409, { "stripe-should-retry": "true" }), 5],
])("the attempts are bounded (case %#)", async (step, attempts) => {
  const { api, run, seen } = scripted([step]);
  expect((await run(api.GET("/pets"))).attempts).toBe(attempts);
  expect(seen).toHaveLength(attempts);
});

test("rate limits and faults are counted apart, and a call can set its own counts", async () => {
  const { api, run } = scripted([429, 500, 429, 429, 200]);
  expect(await run(api.GET("/pets", { retry: { maxAttempts: 2 } }))).toMatchObject({ data: {}, attempts: 5 });
});

test.each([
  ["150", {}],
  ["3000000", {}],
  ["20", { timeout: { totalMs: 10_000 } }],
])("a wait of %s s that is too long fails at once, and so does the next call", async (seconds, options) => {
  const { api, run, seen, elapsedMs, clock } = scripted([reply(429, { "retry-after": seconds })], options);
  const expected = { kind: "rate_limited", retryAfterMs: seconds * 1000, applied: "no" };
  expect((await run(api.GET("/pets"))).error).toMatchObject({ ...expected, attempts: 1 });
  expect((await run(api.GET("/pets"))).error).toMatchObject({ ...expected, attempts: 0 });
  expect([seen.length, elapsedMs(), clock.pending()]).toEqual([1, 0, 0]);
});

test("a wait of 35 days does not overflow a real timer", async () => {
  const fetch = vi.fn(reply(503, { "retry-after": "3000000" }));
  const stop = new AbortController();
  // An overflowed timer fires after 1 ms, so before this one.
  const onEvent = ({ type }) => type === "retry" && setTimeout(() => stop.abort(), 30);
  const patient = { timeout: { totalMs: Infinity }, retry: { maxRetryAfterMs: Infinity } };
  const { error } = await createClient({ baseUrl, fetch, onEvent, ...patient }).GET("/pets", { signal: stop.signal });
  expect([error?.kind, fetch.mock.calls.length]).toEqual(["aborted", 1]);
});

test("a wait of 35 days ends on time", () => {
  // Nothing is awaited, so no timer but ours can land on the fake clock.
  vi.useFakeTimers();
  try {
    const limiter = createLimiter();
    limiter.pause(3_000_000_000);
    void limiter.acquire();
    vi.advanceTimersByTime(2_999_999_999);
    expect(limiter.stats().queued).toBe(1);
    vi.advanceTimersByTime(300);
    expect([limiter.stats().queued, vi.getTimerCount()]).toEqual([0, 0]);
  } finally {
    vi.useRealTimers();
  }
});

test("one 429 holds back every call of that client, and no other client", async () => {
  const { api, run, times, clock } = scripted([reply(429, { "retry-after": "2" }), 200]);
  const first = api.GET("/a");
  await clock.advance(100);
  expect((await createClient({ baseUrl, clock, fetch: reply(200) }).GET("/c")).attempts).toBe(1);
  await run(Promise.all([first, api.GET("/b")]));
  expect(times()).toEqual([0, 2000, 2000]);
});

test("a 429 holds back other calls before its body has come", async () => {
  const slowBody = () => new Response(new ReadableStream(), { status: 429, headers: { "retry-after": "2" } });
  const { api, run, times, clock } = scripted([slowBody, 200], { timeout: { attemptMs: 5000 } });
  const first = api.GET("/a");
  await clock.advance(100);
  await run(Promise.all([first, api.GET("/b")]));
  expect(times().slice(0, 2)).toEqual([0, 2000]);
});

test("a 403 is a rate limit when its headers, or the classify hook, say so", async () => {
  const spent = scripted([reply(403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "5" }), 200]);
  await spent.run(spent.api.POST("/a"));
  expect(spent.times()).toEqual([0, 5000]);

  const classify = ({ body }) =>
    body.message === "slow down" ? { as: "rate_limited", retryAfterMs: 60_000 } : undefined;
  const left = { "x-ratelimit-remaining": "17" };
  const { api, run, times } = scripted([reply(403, left, { message: "slow down" }), reply(403, left)], { classify });
  expect((await run(api.POST("/a"))).error.kind).toBe("forbidden");
  expect(times()).toEqual([0, 60_000]);
});

test("a classify hook that throws leaves the reply to the usual rules", async () => {
  const { api, run } = scripted([reply(502, {}, null)], { classify: ({ body }) => body.opinion });
  expect((await run(api.POST("/a"))).error).toMatchObject({ kind: "server", applied: "unknown" });
});

test("each attempt gets a fresh timer, and one deadline covers them all", async () => {
  const slowOnce = scripted([hang, delayed(200, reply(200))], { timeout: { attemptMs: 250 } });
  expect(await slowOnce.run(slowOnce.api.GET("/a"))).toMatchObject({ data: {}, attempts: 2 });

  const { api, run, elapsedMs } = scripted([hang], { timeout: { attemptMs: 600, totalMs: 1000 } });
  expect((await run(api.GET("/a"))).error).toMatchObject({ kind: "timeout", attempts: 2, exhausted: true });
  expect(elapsedMs()).toBe(1000);
});

test.each([
  ["an attempt", [hang], {}, "unknown", 1],
  ["a body", [() => new Response(new ReadableStream())], {}, "unknown", 1],
  ["a backoff after a fault", [500], {}, "unknown", 1],
  ["a wait after a refusal", [reply(429, { "retry-after": "30" })], {}, "no", 1],
  ["the wait for a token", [200], { token: hang }, "no", 0],
])("an abort during %s ends the call at once, and leaves nothing", async (_name, steps, options, applied, attempts) => {
  const { api, clock, seen } = scripted(steps, { retry: { baseDelayMs: 30_000 }, ...options });
  const controller = new AbortController();
  const call = api.PUT("/a", { signal: controller.signal });
  await clock.advance(50);
  controller.abort("bored");
  expect((await call).error).toMatchObject({ kind: "aborted", cause: "bored", applied, attempts, transient: false });
  expect([seen.length, clock.pending(), getEventListeners(controller.signal, "abort")]).toEqual([attempts, 0, []]);
});

test("a call that is aborted already sends nothing", async () => {
  const { api, seen } = scripted([200]);
  const { error } = await api.POST("/a", { signal: AbortSignal.abort() });
  expect(error).toMatchObject({ kind: "aborted", applied: "no", attempts: 0 });
  expect(seen).toEqual([]);
});

test.each([[[]], [[{ onRequest() {} }]]])(
  "calls share one listener on a signal, and leave none",
  async (middleware) => {
    const { api, run, clock } = scripted([500, delayed(10, reply(200))]);
    const { signal } = new AbortController();
    const calls = Promise.all(Array.from({ length: 50 }, () => api.GET("/a", { signal, middleware })));
    await clock.advance(1);
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await run(calls);
    expect([getEventListeners(signal, "abort"), clock.pending()]).toEqual([[], 0]);
  },
);
