import { createVirtualClock } from "@evenkeel/conformance";
import { createLimiter, EvenkeelError, memoryStore } from "@evenkeel/sdk";
import { describe, expect, test, vi } from "vitest";
import { hang, reply, scripted } from "./support/script.js";

/** A store that answers late, as a shared one does. */
function slowStore(clock) {
  const store = memoryStore(clock);
  return { ...store, take: async (claim) => store.take(claim) };
}

function setUp(limits, options = {}, makeStore = memoryStore) {
  const clock = createVirtualClock(0);
  const limiter = createLimiter({ clock, limits, store: makeStore(clock), ...options });
  const startOf = (request, workMs = 0) =>
    limiter.run(async () => {
      const at = clock.now();
      if (workMs) await new Promise((resolve) => clock.after(workMs, resolve));
      return at;
    }, request);
  const starts = (count, request, workMs) => Promise.all(Array.from({ length: count }, () => startOf(request, workMs)));
  return { clock, limiter, startOf, starts };
}

describe.each([
  ["at once", memoryStore],
  ["later", slowStore],
])("with a store that answers %s", (_name, store) => {
  // A spent permit starts to come back one clock tick after its release.
  test.each([
    [{ type: "bucket", limit: 10, burst: 3 }, [0, 0, 0, 101, 201]],
    [{ type: "leaky", limit: 10 }, [0, 101, 202, 303, 404]],
    [{ type: "window", limit: 2 }, [0, 0, 1001, 1001, 2002]],
    [{ type: "sliding", limit: 2, intervalMs: 50 }, [0, 0, 51, 51, 102]],
    [{ type: "points", limit: 10 }, [0, 0, 1001, 1001, 2002]],
  ])("%o starts calls of cost 4 at %j", async (limit, expected) => {
    const { clock, starts } = setUp([limit], {}, store);
    expect(await clock.run(starts(5, { cost: 4 }))).toEqual(expected);
    expect(clock.pending()).toBe(0);
  });

  test("several limits hold at once", async () => {
    const { clock, starts } = setUp(
      [
        { type: "concurrent", limit: 2 },
        { type: "window", limit: 4 },
      ],
      {},
      store,
    );
    expect(await clock.run(starts(5, {}, 10))).toEqual([0, 0, 10, 10, 1011]);
  });

  test("a route that waits for its own limit holds back no other", async () => {
    const limits = [
      { type: "window", limit: 1, match: "GET /search/*" },
      { type: "bucket", limit: 100 },
    ];
    const { clock, starts } = setUp(limits, {}, store);
    const both = [starts(2, { route: "GET /search/{kind}" }), starts(2, { route: "POST /search/a" })];
    expect(await clock.run(Promise.all(both))).toEqual([
      [0, 1001],
      [0, 0],
    ]);
  });

  test("cheap calls do not starve a costly one", async () => {
    const { clock, starts, startOf } = setUp([{ type: "points", limit: 10 }], {}, store);
    const [, costly] = await clock.run(Promise.all([starts(3), startOf({ cost: 10 }), starts(30)]));
    expect(costly).toBe(1001);
  });

  test("a higher priority goes first, and a lower one still gets every ninth turn", async () => {
    const { clock, limiter } = setUp([{ type: "leaky", limit: 10 }], {}, store);
    limiter.pause(1);
    let order = "";
    const calls = [..."ll", ..."H".repeat(20)].map((name) =>
      limiter.run(() => (order += name), { priority: +(name === "H") }),
    );
    await clock.run(Promise.all(calls));
    expect(order).toBe("HHHHHHHHlHHHHHHHHlHHHH");
  });

  test("a changed limit applies to the calls that wait", async () => {
    const { clock, limiter, starts } = setUp([{ type: "bucket", limit: 3 }], {}, store);
    const calls = starts(9);
    await clock.advance(400);
    limiter.setLimits([{ type: "bucket", limit: 100, burst: 3 }]);
    expect(await clock.run(calls)).toEqual([0, 0, 0, 335, 409, 419, 429, 439, 449]);
  });

  test("a call that is aborted in the queue takes nothing and leaves nothing", async () => {
    const { clock, limiter, startOf } = setUp([{ type: "window", limit: 1 }], {}, store);
    await startOf();
    const controller = new AbortController();
    const call = startOf({ signal: controller.signal });
    await clock.advance(10);
    controller.abort("bored");
    await expect(call).rejects.toBe("bored");
    await clock.advance(0);
    expect([clock.pending(), limiter.stats()]).toEqual([0, { queued: 0, inFlight: 0, pausedMs: 0 }]);
    expect(await clock.run(startOf())).toBe(1001);
  });
});

test("1,000 calls keep to 80 in any 200 ms", async () => {
  const { clock, starts } = setUp([{ type: "window", limit: 80, intervalMs: 200 }]);
  const times = await clock.run(starts(1000));
  expect(times.filter((at, index) => at - times[index - 80] < 200)).toEqual([]);
  expect(times.at(-1)).toBe(12 * 201);
});

test("every attempt takes a permit", async () => {
  const { api, run, times } = scripted([...Array(12).fill(500), 200], {
    limits: { limits: [{ type: "sliding", limit: 2 }] },
  });
  await run(Promise.all(Array.from({ length: 12 }, () => api.GET("/a"))));
  expect(times()).toEqual(Array.from({ length: 24 }, (_, index) => (index >> 1) * 1001));
});

test("work that throws, and a permit released twice, free one slot each", async () => {
  const { limiter } = setUp([{ type: "concurrent", limit: 1 }]);
  await expect(limiter.run(() => JSON.parse(""))).rejects.toThrow(SyntaxError);
  const permit = await limiter.acquire();
  permit.release();
  permit.release();
  expect(limiter.limits()).toEqual([{ name: "concurrent", limit: 1, remaining: 1, used: 0 }]);
});

test("the queue is bounded in length and in time", async () => {
  const limits = { limits: [{ type: "concurrent", limit: 1 }], maxQueue: 2, queueTimeoutMs: 500 };
  const { api, run, seen } = scripted([hang], { limits, retry: false });
  const options = [{}, {}, { timeout: { totalMs: 100 } }, {}];
  const [, ...refused] = await run(Promise.all(options.map((each) => api.POST("/a", each))));
  expect(refused.map(({ error }) => error)).toMatchObject(
    ["queue_timeout", "timeout", "queue_full"].map((kind) => ({ kind, attempts: 0, applied: "no", transient: true })),
  );
  expect(seen).toHaveLength(1);
});

test("calls in the queue fail at once when the server asks for too long a wait", async () => {
  const limits = { limits: [{ type: "concurrent", limit: 1 }] };
  const { api, run, elapsedMs } = scripted([reply(429, { "retry-after": "3600" })], { limits });
  const results = await run(Promise.all([api.GET("/a"), api.GET("/a")]));
  expect(results[1].error).toMatchObject({ kind: "rate_limited", retryAfterMs: 3_600_000, attempts: 0 });
  expect(elapsedMs()).toBe(0);
});

test("a cost that can never fit is refused", async () => {
  const { limiter } = setUp([{ type: "points", limit: 10 }]);
  await expect(limiter.acquire({ cost: 11 })).rejects.toThrow('at most the 10 of the limit "points"');
});

test("a store that refuses fails the call with its error", async () => {
  const take = () => Promise.reject(new EvenkeelError({ kind: "queue_timeout", message: "the store is down" }));
  const { api, run } = scripted([200], { limits: { store: { ...memoryStore(), take } } });
  expect((await run(api.GET("/a"))).error.message).toMatch(/queue_timeout before anything was sent.*the store is down/);
});

test.each([
  [{ type: "bucket", limit: 10, burst: 2 }, [0, 0, 100, 200, 300], 400],
  [{ type: "leaky", limit: 10 }, [0, 100, 200, 300, 400], 500],
  [{ type: "window", limit: 2 }, [0, 0, 1000, 1000, 2000], 2000],
])("schedule reserves %o for later schedules and calls", async (limit, delaysMs, nextAt) => {
  const { clock, limiter, startOf } = setUp([limit]);
  expect([...(await limiter.schedule(3)), ...(await limiter.schedule(2))]).toEqual(delaysMs);
  expect(await clock.run(startOf())).toBe(nextAt);
});

test("schedule starts after a pause, and keeps to every limit", async () => {
  const { limiter } = setUp([
    { type: "leaky", limit: 10 },
    { type: "window", limit: 2 },
  ]);
  limiter.pause(5000);
  expect(await limiter.schedule(4)).toEqual([5000, 5100, 6000, 6100]);
});

test("the alert fires past its threshold, once in each cooldown", async () => {
  const onAlert = vi.fn();
  const alert = { threshold: 0.5, cooldownMs: 1000, onAlert };
  const { clock, startOf } = setUp([{ name: "hourly", type: "window", limit: 6, intervalMs: 3_600_000 }], { alert });
  for (let call = 0; call < 4; call++) await startOf();
  await clock.advance(1000);
  await startOf();
  expect(onAlert.mock.calls.flat()).toMatchObject([{ name: "hourly", used: 3 }, { used: 5 }]);
});
