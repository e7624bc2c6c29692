import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inMemory } from "./support/weather.js";

const START = Date.UTC(2027, 0, 1);

describe("types", () => {
  // One request at each of these times; a dash is a refusal.
  const times = [0, 0, 0, 500, 500, 999, 1000, 1000, 1000, 1500];
  test.each([
    [{ type: "bucket", limit: 2, burst: 3 }, "++++--+--+"],
    [{ type: "bucket", limit: 2 }, "++-+--+--+"],
    [{ type: "leaky", limit: 2 }, "+--+--+--+"],
    [{ type: "window", limit: 4 }, "++++--++++"],
    [{ type: "window", limit: 5, intervalMs: 1500 }, "+++++----+"],
    [{ type: "sliding", limit: 5 }, "+++++-++++"],
    [{ type: "sliding", limit: 4, intervalMs: 1001 }, "++++-----+"],
    [{ type: "points", limit: 10, cost: 4 }, "++----++--"],
  ])("%j admits %s", async (limit, expected) => {
    const { call, clock } = await inMemory({ limits: [limit] });
    let seen = "";
    for (const time of times) {
      await clock.advance(START + time - clock.now());
      seen += (await call()).ok ? "+" : "-";
    }
    expect(seen).toBe(expected);
  });

  test("across a window's edge, sliding holds the bound and window does not", async () => {
    for (const [type, expected] of Object.entries({ window: [200, 200], sliding: [200, 429] })) {
      const { statuses, clock } = await inMemory({ limits: [{ type, limit: 2 }] });
      for (const pauseMs of [900, 100]) await statuses(1).then(() => clock.advance(pauseMs));
      expect(await statuses(2)).toEqual(expected);
    }
  });

  test("concurrent frees a slot when a reply leaves or a client does", async () => {
    const scenario = {
      limits: [{ type: "concurrent", limit: 2 }],
      faults: [{ sequence: [{ network: "hang" }, { delayMs: 50 }, { network: "hang" }] }],
    };
    const { call, statuses, clock } = await inMemory(scenario);
    const controller = new AbortController();
    call(undefined, { signal: controller.signal }).catch(() => {});
    call();
    expect(await statuses(2)).toEqual([429, 429]);
    await clock.advance(50);
    call().catch(() => {});
    expect(await statuses(1)).toEqual([429]);
    controller.abort();
    expect(await statuses(3)).toEqual([200, 200, 200]);
  });

  test("points cost what the match or the request says", async () => {
    const limits = [{ type: "points", limit: 20, cost: { "DELETE *": 5 }, headers: "x-ratelimit" }];
    const { call } = await inMemory({ limits });
    const costing = (cost: number) => call(undefined, { headers: { "x-evenkeel-cost": `${cost}` } });
    const replies = [
      await call(),
      await call("DELETE /v1/pets/1"),
      await costing(10),
      await costing(5),
      await costing(21),
    ];
    expect(replies.map(({ status, headers }) => `${status} ${headers.get("x-ratelimit-remaining")}`)).toEqual([
      "200 19",
      "204 14",
      "200 4",
      "429 4",
      "400 4",
    ]);
  });
});

test("each token is counted alone, and a refusal spends from no limit and takes no fault's step", async () => {
  const limits = [
    { type: "window", limit: 3 },
    { type: "window", limit: 1, match: "getPet" },
  ];
  const { statuses, last } = await inMemory({ limits, faults: [{ sequence: ["pass", { status: 500 }] }] });
  expect(await statuses(3, "GET /v1/pets/1", { token: "a" })).toEqual([200, 429, 429]);
  expect(last()).toMatchObject({ rule: "limits[1]", rateLimited: true, fault: null });
  expect(await statuses(3, "GET /v1/pets", { token: "a" })).toEqual([500, 200, 429]);
  expect(await statuses(1, "GET /v1/pets", { token: "b" })).toEqual([200]);
});

test("the wait is truthful: a millisecond less is refused, and the full wait passes", async () => {
  const { call, clock, mock } = await inMemory();
  const limit = fc.record({
    type: fc.constantFrom("bucket", "leaky", "window", "sliding", "points"),
    limit: fc.integer({ min: 1, max: 7 }),
    intervalMs: fc.integer({ min: 10, max: 100_000 }),
    headers: fc.constant("openai"),
  });
  const property = fc.asyncProperty(
    fc.array(limit, { minLength: 1, maxLength: 3 }),
    fc.array(fc.nat(3000), { maxLength: 6 }),
    async (limits, pauses) => {
      mock.setScenario({ limits });
      for (const pauseMs of pauses) await call().then(() => clock.advance(pauseMs));
      let refusal = await call();
      while (refusal.ok) refusal = await call();
      const waitMs = Number(refusal.headers.get("retry-after-ms"));
      expect(Number(refusal.headers.get("retry-after"))).toBe(Math.ceil(waitMs / 1000));
      await clock.advance(waitMs - 1);
      expect((await call()).status).toBe(429);
      await clock.advance(1);
      expect((await call()).status).toBe(200);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

const epoch = START / 1000;
const xRatelimit = { "x-ratelimit-limit": "2", "x-ratelimit-remaining": "0" };
const wait = { "retry-after": "62" };

test.each([
  ["none", 429, wait, undefined],
  [
    "x-ratelimit",
    429,
    { ...wait, ...xRatelimit, "x-ratelimit-used": "2", "x-ratelimit-reset": `${epoch + 62}` },
    62_000,
  ],
  ["x-ratelimit-delta", 429, { ...wait, ...xRatelimit, "x-ratelimit-reset": "62" }, 62_000],
  [
    "github",
    403,
    { ...xRatelimit, "x-ratelimit-used": "2", "x-ratelimit-reset": `${epoch + 62}`, "x-ratelimit-resource": "core" },
    62_000,
  ],
  ["ietf", 429, { ...wait, ratelimit: '"core";r=0;t=62', "ratelimit-policy": '"core";q=2;w=62' }, 62_000],
  ["ietf-draft-7", 429, { ...wait, ratelimit: "limit=2, remaining=0, reset=62", "ratelimit-policy": "2;w=62" }, 62_000],
  [
    "ietf-draft-6",
    429,
    {
      ...wait,
      "ratelimit-limit": "2",
      "ratelimit-remaining": "0",
      "ratelimit-reset": "62",
      "ratelimit-policy": "2;w=62",
    },
    62_000,
  ],
  [
    "openai",
    429,
    {
      ...wait,
      "retry-after-ms": "61500",
      "x-ratelimit-limit-requests": "2",
      "x-ratelimit-remaining-requests": "0",
      "x-ratelimit-reset-requests": "1m1.5s",
    },
    61_500,
  ],
  [
    "discord",
    429,
    {
      ...wait,
      ...xRatelimit,
      "x-ratelimit-reset": `${epoch + 61}.500`,
      "x-ratelimit-reset-after": "61.500",
      "x-ratelimit-bucket": "core",
      "x-ratelimit-scope": "user",
    },
    61_500,
  ],
  ["shopify", 429, { "retry-after": "62.0", "x-shopify-shop-api-call-limit": "2/2" }, undefined],
])("the dialect %s", async (headers, status, expected, resetMs) => {
  const { call, statuses, last } = await inMemory({
    limits: [{ name: "core", type: "window", limit: 2, intervalMs: 61_500, headers }],
  });
  await statuses(2);
  const refusal = await call();
  const own = [...refusal.headers].filter(([name]) => /limit|retry/.test(name));
  expect([refusal.status, Object.fromEntries(own)]).toEqual([status, expected]);
  const quotas =
    headers === "none" ? undefined : [{ name: "core", limit: 2, remaining: 0, resetAt: resetMs && START + resetMs }];
  expect([last().rateLimited, last().quotas]).toEqual([true, quotas]);
  expect(last().retryAfterMs).toBeGreaterThanOrEqual(61_500);
});

test("of limits that share headers the tightest shows, and the IETF lists show all", async () => {
  const pair = (headers: string) => [
    { name: "hour", type: "window", limit: 9, intervalMs: 3_600_000, headers },
    { name: "second", type: "window", limit: 3, headers },
  ];
  const { headers } = await (await inMemory({ limits: [...pair("x-ratelimit"), ...pair("ietf")] })).call();
  expect(headers.get("x-ratelimit-remaining")).toBe("2");
  expect(headers.get("ratelimit")).toBe('"second";r=2;t=1, "hour";r=8;t=3600');
});
