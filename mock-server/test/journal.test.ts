import { describeEntry } from "@evenkeel/mock-server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inMemory, pets } from "./support/weather.js";

const START = Date.UTC(2027, 0, 1);

test("an entry holds what the invariants need", async () => {
  const { call, mock } = await inMemory();
  const headers = { "x-evenkeel-call": "order-1", "idempotency-key": "k1" };
  await call("POST /v1/pets?dry=1", { json: { name: "Rex" }, token: "one", headers });
  await call("POST /v1/pets", { json: { name: "Rex" }, token: "two" });
  await call("PUT /v1/pets/1", { json: { name: "Rey" }, token: "one" });
  await call("POST /v1/search");
  await call("GET /nowhere");
  const [first, second, third, search, lost] = mock.journal().entries;
  expect(first).toEqual({
    ...{ seq: 1, at: START, endedAt: START, startTick: 0, endTick: 1 },
    ...{ method: "POST", url: "/v1/pets?dry=1", operationId: "addPet", status: 201, delivery: "complete", fault: null },
    ...{ applied: true, appliedAt: START, repeatable: false, account: "account-1", call: "order-1" },
    ...{ bodyHash: second.bodyHash, idempotencyKey: "k1" },
  });
  expect(third.bodyHash).not.toBe(first.bodyHash);
  expect([second.account, third.account, third.repeatable]).toEqual(["account-2", "account-1", true]);
  expect(search).toMatchObject({ repeatable: true, bodyHash: "", account: "anonymous" });
  expect(lost).toMatchObject({ operationId: null, status: 404, applied: false });
});

test("it is bounded, counts what it dropped, and can be read from any point", async () => {
  const { statuses, mock } = await inMemory({}, { journalSize: 4 });
  await statuses(10);
  const seqs = (query?) => mock.journal(query).entries.map(({ seq }) => seq);
  expect([mock.journal().dropped, seqs(), seqs({ after: 8 }), seqs({ limit: 1 })]).toEqual([
    6,
    [7, 8, 9, 10],
    [9, 10],
    [10],
  ]);
  mock.reset();
  expect(mock.journal()).toEqual({ entries: [], dropped: 0 });
});

test("no credential reaches the journal or the log", async () => {
  const securitySchemes = { key: { type: "apiKey", in: "query", name: "k" } };
  const { call, mock } = await inMemory({}, { spec: { ...pets, components: { securitySchemes } } });
  await call("GET /v1/pets?k=hush&access_token=hush&%61pi_key=hush&page=2");
  await call("GET /nowhere/hush-hush?echo=hush%2Dhush", {
    token: "hush-hush",
    headers: { "x-evenkeel-call": "hush-hush" },
  });
  const { entries } = mock.journal();
  expect(entries[0].url).toBe("/v1/pets?k=REDACTED&access_token=REDACTED&%61pi_key=REDACTED&page=2");
  expect(JSON.stringify(entries) + entries.map(describeEntry)).not.toContain("hush");
});

const spent = (reset: string | number) => ({
  "X-RateLimit-Limit": 60,
  "X-RateLimit-Remaining": 0,
  "X-RateLimit-Reset": reset,
});

test.each([
  [{ status: 503, retryAfter: 0 }, 0, undefined],
  [{ status: 429, retryAfter: 1.5 }, 1500, true],
  [{ status: 429, headers: { "Retry-After": "3" } }, 3000, true],
  [{ status: 429, retryAfter: 3, headers: { "retry-after-ms": "2500" } }, 2500, true],
  [{ status: 429, retryAfter: "Fri, 01 Jan 2027 00:00:04 GMT" }, 4000, true],
  [{ status: 429, retryAfter: "Friday, 01-Jan-27 00:00:04 GMT" }, 4000, true],
  [{ status: 429, retryAfter: "Fri Jan  1 00:00:04 2027" }, 4000, true],
  [{ status: 429, retryAfter: "Thu, 31 Dec 2026 00:00:00 GMT" }, 0, true],
  [
    { status: 429, retryAfter: "Mon, 01 Jan 2001 00:00:09 GMT", headers: { date: "Mon, 01 Jan 2001 00:00:00 GMT" } },
    9000,
    true,
  ],
  [{ status: 429, retryAfter: "-1" }, undefined, true],
  [{ status: 429, retryAfter: "soon" }, undefined, true],
  [{ status: 403, headers: spent(START / 1000 + 5) }, 5000, true],
  [{ status: 403, headers: spent(START + 5000) }, 5000, true],
  [{ status: 403, headers: spent("2027-01-01T00:00:05Z") }, 5000, true],
  [{ status: 429, headers: spent("1m2.5s") }, 62_500, true],
  [{ status: 429, headers: { ratelimit: '"short";r=0;t=9, "long";r=5;t=60' } }, 9000, true],
  [{ status: 403, retryAfter: 60 }, 60_000, true],
  [{ status: 403, headers: { "x-ratelimit-remaining": 17 } }, undefined, undefined],
  [{ headers: spent(5) }, undefined, undefined],
  [{ status: 429, retryAfter: 2, network: "reset" }, undefined, undefined],
])("the fault %j asks for a wait of %j ms", async (fault, retryAfterMs, rateLimited) => {
  const { call, last } = await inMemory({ faults: [{ fault }] });
  await call().catch(() => {});
  expect([last().retryAfterMs, last().rateLimited]).toEqual([retryAfterMs, rateLimited]);
});

test("a fault's own quota headers are journalled, over those of a limit", async () => {
  const limits = [{ type: "window", limit: 9, headers: "x-ratelimit" }];
  const { call, last } = await inMemory({ limits, faults: [{ fault: { headers: spent(5) } }] });
  await call();
  expect(last().quotas).toEqual([{ name: "default", limit: 60, remaining: 0, resetAt: START + 5000 }]);
});

test("whatever a fault's headers say, the journal holds only sound numbers", async () => {
  const { call, last, mock } = await inMemory();
  const names = [
    "retry-after",
    "retry-after-ms",
    "date",
    "ratelimit",
    "ratelimit-policy",
    "x-shopify-shop-api-call-limit",
    ...Object.keys(spent(0)),
  ];
  const pieces = [
    ...'0159.-/,;=" hmse',
    "r=",
    "t=",
    "remaining=",
    "__proto__",
    "Fri, 99 Jan 2027 99:00:04 GMT",
    "2027-13-01T00:00Z",
  ];
  const headers = fc.dictionary(
    fc.constantFrom(...names),
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
  );
  const property = fc.asyncProperty(headers, async (headers) => {
    mock.setScenario({ faults: [{ fault: { status: 429, headers } }] });
    expect((await call()).status).toBe(429);
    const { retryAfterMs = 0, quotas = [] } = last();
    const numbers = [
      retryAfterMs,
      ...quotas.flatMap(({ limit, remaining, resetAt = 0 }) => [limit, remaining, resetAt]),
    ];
    expect(numbers.filter((number) => !(number >= 0 && number < Infinity))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
