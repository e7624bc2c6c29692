import { createClient, createLimiter } from "@evenkeel/sdk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baseUrl } from "./support/script.js";

const settings = { seed: 11, numRuns: 400 };
const HEADERS = ["retry-after", "retry-after-ms", "date", "age", "ratelimit", "ratelimit-policy", "sforce-limit-info"];
const QUOTA_HEADERS = ["limit", "remaining", "used", "reset", "resource"].map((name) => `x-ratelimit-${name}`);
const PIECES = [
  ...'019.,;="/-: ',
  "ms",
  "h",
  "r=",
  ";t=",
  "limit=",
  "Thu, ",
  "04 Mar 2027 ",
  "09:05:07 GMT",
  "__proto__",
];
const value = fc.array(fc.constantFrom(...PIECES, "9".repeat(400)), { maxLength: 12 }).map((parts) => parts.join(""));

const read = (headers) =>
  createLimiter().run((permit) => permit.observe({ status: 429, headers: new Headers(headers) }));

test("any headers give finite, non-negative figures or none", async () => {
  const headers = fc.dictionary(fc.constantFrom(...HEADERS, ...QUOTA_HEADERS), value);
  const property = fc.asyncProperty(headers, async (given) => {
    const { retryAfterMs, quotas } = await read(given);
    const figures = [
      retryAfterMs,
      ...quotas.flatMap(({ limit, remaining, used, resetMs }) => [limit, remaining, used, resetMs]),
    ];
    expect(figures.filter((figure) => figure !== undefined && !(figure >= 0 && figure < Infinity))).toEqual([]);
  });
  await fc.assert(property, settings);
});

test("a date in Retry-After is measured against Date", async () => {
  const seconds = fc.integer({ min: 0, max: 2_000_000_000 });
  const property = fc.asyncProperty(seconds, seconds, async (sent, until) => {
    const [date, retryAfter] = [sent, until].map((time) => new Date(time * 1000).toUTCString());
    expect((await read({ date, "retry-after": retryAfter })).retryAfterMs).toBe(Math.max(0, until - sent) * 1000);
  });
  await fc.assert(property, settings);
});

test.each([",", '"', "1", "1.", ";", " x", "a"])(
  "a header of 60,000 times %j is read without a hang",
  async (piece) => {
    const headers = [...HEADERS, ...QUOTA_HEADERS].map((name) => [name, `${piece.repeat(60_000)}!`]);
    expect(await read(headers)).toMatchObject({ rateLimited: true, quotas: [] });
  },
);

test("any JSON gives a list of plain details, and touches no prototype", async () => {
  const keys =
    "errors error detail details fieldViolations message code field loc path source pointer __proto__ constructor";
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("text", "__proto__", "/a~1b", "", 0, null, true),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys.split(" ")), tie("json"), { maxKeys: 4 }),
    ),
  }));
  const property = fc.asyncProperty(json, async (body) => {
    const api = createClient({ baseUrl, fetch: async () => Response.json(body, { status: 422 }) });
    const { errors, fields } = (await api.GET("/a")).error;
    expect(errors.flatMap(Object.values).filter((part) => typeof part !== "string")).toEqual([]);
    expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  await fc.assert(property, settings);
});
