import { expect, test } from "vitest";
import { delayed, reply, scripted } from "./support/script.js";

const START = Date.UTC(2027, 0, 1);
const epoch = START / 1000;
const named = (prefix, values, suffix = "") =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [`${prefix}-${key}${suffix}`, `${value}`]));
const quota = (remaining, reset = 10, more = {}) => named("x-ratelimit", { limit: 80, remaining, reset, ...more });
const figures = { limit: 80, remaining: 12 };
const known = { name: "default", ...figures, used: 68, resetAt: START + 9000 };
const unending = { ...known, resetAt: undefined };

test.each([
  ["GitHub", quota(12, epoch + 9, { used: 68, resource: "search" }), [{ ...known, name: "search" }]],
  ["Fastify", quota(12, 9), [known]],
  ["Upstash", quota(12, START + 9000), [known]],
  ["Atlassian", quota(12, "2027-01-01T00:01Z"), [{ ...known, resetAt: START + 60_000 }]],
  ["Discord", quota(12, epoch + 99.5, { "reset-after": "9.000", bucket: "abc" }), [{ ...known, name: "abc" }]],
  ["X", named("x-rate-limit", { ...figures, reset: epoch + 9 }), [known]],
  ["GitLab", named("ratelimit", { ...figures, observed: 68, reset: epoch + 9 }), [known]],
  ["draft 03", named("ratelimit", { limit: "80, 80;w=30, 900;w=3600", remaining: 12, reset: 9 }), [known]],
  ["draft 07", { ratelimit: "limit=80, remaining=12, reset=9", "ratelimit-policy": "80;w=30" }, [known]],
  [
    "draft 10",
    { ratelimit: '"a,b"; r=12; t=9, long;r=5', "ratelimit-policy": 'long;q=6;w=60, "a,b";q=80;pk=:dGVhbS03:' },
    [
      { ...known, name: "a,b" },
      { name: "long", limit: 6, remaining: 5, used: 1, resetAt: START + 60_000 },
    ],
  ],
  ["a tighter gateway", { ...quota(13, 60), ratelimit: "limit=80, remaining=12, reset=9" }, [known]],
  ["a slower gateway", { ...quota(12, 1), ratelimit: "limit=80, remaining=12, reset=9" }, [known]],
  ["two families", { ...quota(12, epoch + 9), ratelimit: "limit=80, remaining=12, reset=9" }, [known]],
  [
    "OpenAI",
    {
      ...named("x-ratelimit", { ...figures, reset: "9s" }, "-requests"),
      ...named("x-ratelimit", { ...figures, reset: "4m12.5s" }, "-tokens"),
    },
    [
      { ...known, name: "requests" },
      { ...known, name: "tokens", resetAt: START + 252_500 },
    ],
  ],
  [
    "Anthropic",
    named("anthropic-ratelimit-input-tokens", { ...figures, reset: "2027-01-01T00:00:09Z" }),
    [{ ...known, name: "input-tokens" }],
  ],
  ["Linear", named("x-ratelimit-requests", { ...figures, reset: START + 9000 }), [{ ...known, name: "requests" }]],
  ["Shopify", { "x-shopify-shop-api-call-limit": "68/80" }, [unending]],
  ["Salesforce", { "sforce-limit-info": "api-usage=68/80" }, [unending]],
  [
    "HubSpot",
    named("x-hubspot-ratelimit", {
      max: 80,
      remaining: 12,
      "interval-milliseconds": 9000,
      daily: 80,
      "daily-remaining": 12,
    }),
    [known, { ...unending, name: "daily" }],
  ],
  ["a dialect of the user's", { "x-max": "80", "x-left": "12", "x-wait": "9000" }, [{ ...known, name: "own" }]],
  ["Azure's -1", named("x-ratelimit", { limit: -1, remaining: -1 }), []],
  ["a malformed field", { ratelimit: '"a";r=lots;t=9' }, []],
  ["an absurd reset", quota(12, 99_999_999), [unending]],
  ["a cached reply", { ...quota(0), age: "30" }, []],
])("reads the quota of %s", async (_name, headers, expected) => {
  const dialects = [{ name: "own", limit: "X-Max", remaining: "x-left", resetMs: "x-wait" }];
  const { api, run } = scripted([reply(200, headers)], { limits: { dialects } });
  await run(api.GET("/a"));
  expect(new Set(api.limits())).toEqual(new Set(expected));
});

test("a dialect of the user's overrides the guess at a reset's unit", async () => {
  const dialects = [{ remaining: "x-rate-limit-remaining", resetMs: "x-rate-limit-reset" }];
  const { api, run, times } = scripted([reply(200, named("x-rate-limit", { remaining: 0, reset: 800 }))], {
    limits: { dialects },
  });
  await run(api.GET("/a").then(() => api.GET("/a")));
  expect(times()).toEqual([0, 800]);
});

const many = (api, count, path = "/a") => Promise.all(Array.from({ length: count }, () => api.GET(path)));

test("a spent quota holds every route until its reset, when one call goes first", async () => {
  const { api, run, times } = scripted([reply(200, quota(0)), delayed(50, reply(200, quota(79)))]);
  await run(api.GET("/a"));
  await run(many(api, 3, "/b"));
  expect(times()).toEqual([0, 10_000, 10_050, 10_050]);
});

test("calls in flight count against what is left", async () => {
  const { api, clock, times } = scripted([
    reply(200, quota(3)),
    ...[2, 1, 0].map((n) => delayed(100, reply(200, quota(n)))),
    200,
  ]);
  const first = many(api, 3);
  await clock.advance(10);
  await clock.run(Promise.all([first, many(api, 2)]));
  expect(times()).toEqual([0, 0, 0, 10, 10_110]);
});

test("a slow reply does not give back what a later one took", async () => {
  const { api, run, times } = scripted([delayed(500, reply(200, quota(1))), reply(200, quota(0)), 200]);
  await run(many(api, 2));
  expect(api.limits()).toMatchObject([{ remaining: 0 }]);
  await run(api.GET("/a"));
  expect(times()).toEqual([0, 0, 10_000]);
});

test("what someone else spends is noticed", async () => {
  const { api, clock, seen } = scripted([
    reply(200, quota(70)),
    reply(200, quota(2)),
    delayed(100, reply(200, quota(0))),
  ]);
  await clock.run(api.GET("/a").then(() => api.GET("/a")));
  many(api, 20);
  await clock.advance(5000);
  expect(seen).toHaveLength(4);
});

test("a quota that is named for some routes holds only those", async () => {
  const step = ({ url }) =>
    reply(200, url.endsWith("search") ? quota(0, 10, { resource: "search" }) : quota(50, 10, { resource: "core" }))();
  const { api, run, seen } = scripted([step]);
  await run(api.GET("/search"));
  await run(Promise.all([api.GET("/search"), api.GET("/repos")]));
  expect(seen.slice(1).map(({ url, atMs }) => [url.split("/").pop(), atMs])).toEqual([
    ["repos", 0],
    ["search", 10_000],
  ]);
});

test("calls that wait together part when their routes turn out to have different quotas", async () => {
  const step = ({ url }) => reply(200, url.endsWith("a") ? quota(0, 10, { bucket: "a" }) : {})();
  const { api, run, times } = scripted([step], { limits: { limits: [{ type: "concurrent", limit: 1 }] } });
  await run(Promise.all(["/a", "/a", "/b"].map((path) => api.GET(path))));
  expect(times()).toEqual([0, 0, 10_000]);
});

test("a server that stops sending its quota is no longer held to it", async () => {
  const { api, run, elapsedMs } = scripted([reply(200, quota(0)), delayed(100, reply(200))]);
  await run(api.GET("/a"));
  await run(many(api, 20));
  expect(elapsedMs()).toBe(10_200);
});

test("waitForReset waits for a spent quota, and for nothing else", async () => {
  const { api, run, elapsedMs } = scripted([reply(200, quota(1)), reply(200, quota(0, 3600))]);
  await run(api.GET("/a").then(() => api.limiter.waitForReset()));
  expect(elapsedMs()).toBe(0);
  await run(api.GET("/a"));
  expect((await run(api.GET("/a"))).error).toMatchObject({
    kind: "rate_limited",
    retryAfterMs: 3_600_000,
    attempts: 0,
  });
  await run(api.limiter.waitForReset());
  expect(elapsedMs()).toBe(3_600_000);
});

test("a few 429s set no pace", async () => {
  const { api, run, times } = scripted([200, reply(429, { "retry-after": "1" }), 200]);
  await run(many(api, 2));
  await run(many(api, 50));
  expect(new Set(times())).toEqual(new Set([0, 1000]));
});
