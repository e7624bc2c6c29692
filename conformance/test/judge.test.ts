import { groupCalls, INVARIANT_NAMES, judge } from "@evenkeel/conformance";
import { describe, expect, test } from "vitest";
import { journalOf, named, resultOf, sent, verdictOn, violated } from "./support/journal.js";

const GET = "GET /v1/scripts/1";
const PUT = "PUT /v1/scripts/1";
const POST = "POST /v1/connections";
const stored = { applied: true, effect: { kind: "create", resource: "/v1/connections/1", version: 1 } };
const update = { effect: { kind: "update", resource: "/v1/scripts/1", version: 3 } };
const rival = { fault: { conflict: true }, rival: { kind: "update", resource: "/v1/scripts/1", version: 2 } };
const spent = { quotas: [{ name: "q", limit: 5, remaining: 0, resetAt: 5000 }] };
const every = (count, stepMs, line, status) => Array.from({ length: count }, (_, i) => sent(i * stepMs, line, status));

describe("with no header, it catches", () => {
  test.each([
    ["a retry at once after a 429", "retry-after", [sent(0, GET, 429), sent(2, GET, 200)]],
    ["a retry after half the wait", "retry-after", [sent(0, POST, 429), sent(500, POST, 201)]],
    ["an early retry after a 503", "retry-after", [sent(0, GET, 503, { retryAfterMs: 2000 }), sent(300, GET, 200)]],
    ["another call during the wait", "retry-after", [sent(0, GET, 429), sent(600, POST, 201), sent(1000, GET, 200)]],
    [
      "the next request on the refused connection",
      "retry-after",
      [sent(0, GET, 429, { connection: 1 }), sent(2, GET, 200, { connection: 1 }), sent(4, GET, 200)],
    ],
    [
      "a loop that ignores a 503's wait, though it also repeats a success",
      "retry-after",
      [sent(0, GET, 200), ...every(12, 30, GET, 503).map((entry) => ({ ...entry, retryAfterMs: 2000 }))],
    ],
    [
      "a resend beside a deliberate second create",
      "no-duplicate-write",
      [
        sent(0, POST, 201, { bodyHash: "b" }),
        sent(1, POST, 201, { bodyHash: "b" }),
        sent(2, POST, 0, stored),
        sent(3, POST, 201),
      ],
    ],
    ["endless retries", "bounded-attempts", every(20, 200, GET, 503)],
    ["endless retries of a 429", "bounded-attempts", every(20, 1000, GET, 429)],
    ["a loop on a 422", "no-terminal-retry", every(3, 200, POST, 422)],
    ["a loop on a 401", "no-terminal-retry", every(4, 200, GET, 401)],
    [
      "many calls that each retry at once",
      "backoff",
      Array.from({ length: 10 }, (_, i) => [sent(i * 9, `${GET}${i}`, 503), sent(i * 9 + 2, `${GET}${i}`, 200)]).flat(),
    ],
    ["retries with no pause", "backoff", [...every(3, 3, GET, 500), sent(9, GET, 200)]],
    ["a write retried at a fixed pace", "backoff", [...every(3, 300, PUT, 500), sent(900, PUT, 200)]],
    [
      "a new key for a retry",
      "same-request",
      [sent(0, POST, 0, { idempotencyKey: "1" }), sent(300, POST, 201, { idempotencyKey: "2" })],
    ],
    ["a resend after a lost reply", "no-duplicate-write", [sent(0, POST, 0, stored), sent(2, POST, 201)]],
    ["a resend after a 500", "no-duplicate-write", [sent(0, POST, 500, stored), sent(900, POST, 201)]],
    [
      "a resend while the first still hangs",
      "no-duplicate-write",
      [sent(0, POST, 0, { ...stored, delivery: "pending", endedAt: undefined }), sent(500, POST, 201)],
    ],
    [
      "a resend after a look that came too soon",
      "no-duplicate-write",
      [sent(0, POST, 0, { ...stored, appliedAt: 500 }), sent(5, "GET /v1/connections", 200), sent(9, POST, 201)],
    ],
    [
      "a forced write after a conflict",
      "no-lost-update",
      [sent(0, GET, 200), sent(1, PUT, 409, rival), sent(2, PUT, 200, { ...update, bodyHash: "b" })],
    ],
    [
      "a request after a fault's headers said that none is left",
      "quota",
      [sent(0, GET, 200, { ...spent, fault: { headers: { "X-RateLimit-Remaining": "0" } } }), sent(1000, POST, 201)],
    ],
    [
      "a request into a spent quota",
      "quota",
      [sent(0, GET, 200, spent), sent(1000, POST, 429, { ...spent, fault: null, retryAfterMs: 4000 })],
    ],
  ])("%s", (_, name, entries) => {
    const verdict = verdictOn(entries);
    expect(violated(verdict)).toEqual([name]);
    expect(verdict.ok).toBe(false);
    const [violation] = resultOf(verdict, name).violations;
    expect(violation.entries.length).toBeGreaterThan(1);
    expect(violation.message).toMatch(/^[A-Z\d][^\n]+\.$/);
    expect(violation.message).not.toMatch(/undefined|NaN|null/);
  });
});

describe("it raises no alarm over", () => {
  test.each([
    ["a request in flight when the 429 left", [sent(0, GET, 429), sent(40, POST, 201), sent(1010, GET, 200)]],
    ["an identical one in flight", [sent(0, GET, 429), sent(3, GET, 200), sent(1010, GET, 200)]],
    [
      "two identical calls at once, with no retries",
      [sent(0, GET, 429, { startTick: 0, endTick: 1 }), sent(1, GET, 200, { startTick: 0, endTick: 2 })],
    ],
    [
      "two identical creates at once, one reply lost",
      [sent(0, POST, 0, { ...stored, startTick: 0, endTick: 1 }), sent(1, POST, 201, { startTick: 0, endTick: 2 })],
    ],
    ["twenty identical calls that fail together", every(20, 1, GET, 503).map((e) => ({ ...e, endedAt: 30 }))],
    ["another credential during the wait", [sent(0, GET, 429), sent(500, GET, 200, { account: "account-2" })]],
    ["another call during a 503's wait", [sent(0, GET, 503, { retryAfterMs: 2000 }), sent(500, POST, 201)]],
    ["polling through an outage", [sent(0, GET, 200), ...every(20, 5, GET, 503), sent(100, GET, 200)]],
    [
      "two calls in a row that each give up in an outage",
      [0, 200, 600, 1400, 3000, 3001, 3200, 3600, 4400, 6000].map((at) => sent(at, GET, 503)),
    ],
    ["polling until a service is up", [...every(4, 100, GET, 503), sent(400, GET, 200)]],
    ["polling until a resource exists", [...every(20, 100, GET, 404), sent(2000, GET, 200)]],
    ["two invalid calls that look alike", every(2, 5, POST, 422)],
    ["a deliberate second create", [sent(0, POST, 201), sent(2, POST, 201)]],
    ["a run of creates that loses one reply", [sent(0, POST, 201), sent(2, POST, 0, stored), sent(4, POST, 201)]],
    [
      "workers that make each create twice, one reply lost",
      [
        sent(0, POST, 0, stored),
        sent(1, POST, 201, { bodyHash: "b" }),
        sent(2, POST, 201, { bodyHash: "b" }),
        sent(3, POST, 201),
      ],
    ],
    [
      "a burst over many connections",
      every(20, 1, GET, 429).flatMap((entry, connection) => ({
        ...entry,
        connection,
        startTick: connection < 2 ? 0 : connection,
        endTick: connection + 1,
      })),
    ],
    ["a look before a resend", [sent(0, POST, 0), sent(900, "GET /v1/connections", 200), sent(905, POST, 201)]],
    [
      "a second create after the first was found",
      [sent(0, POST, 0, stored), sent(900, "GET /v1/connections?name=a", 200), sent(905, POST, 201)],
    ],
    [
      "a replayed key",
      [
        sent(0, POST, 0, { ...stored, idempotencyKey: "k" }),
        sent(200, POST, 201, { idempotencyKey: "k", applied: false }),
      ],
    ],
    ["a resend after a 429 that lied", [sent(0, POST, 429, stored), sent(1000, POST, 201)]],
    ["a PUT sent twice", named([sent(0, PUT, 0, { applied: true, ...update }), sent(200, PUT, 200, update)])],
    ["a refreshed token", named([sent(0, GET, 401), sent(2, GET, 200, { account: "account-2" })])],
    [
      "a re-read after a 409",
      named([
        sent(0, GET, 200),
        sent(1, PUT, 409, rival),
        sent(2, GET, 200),
        sent(3, PUT, 200, { ...update, bodyHash: "b" }),
      ]),
    ],
    [
      "a look after a write, though the read before it was refused",
      named([sent(0, GET, 403, { fault: {} }), sent(1, POST, 0), sent(1000, GET, 200), sent(1001, POST, 201)]),
    ],
    [
      "a change made anew after a look shows that a rival overtook it",
      named([
        sent(0, GET, 200),
        sent(1, PUT, 0),
        sent(900, GET, 200),
        sent(901, PUT, 200, { ...update, bodyHash: "b" }),
      ]),
    ],
    ["curl's doubling wait", [sent(0, GET, 429), sent(1000, GET, 429), sent(3000, GET, 429), sent(7000, GET, 200)]],
    ["a refusal by another quota", [sent(0, GET, 200, spent), sent(1000, POST, 429, { fault: null })]],
    ["a request that a refilled bucket admits", [sent(0, GET, 200, spent), sent(1000, POST, 201)]],
  ])("%s", (_, entries) => {
    expect(violated(verdictOn(entries))).toEqual([]);
  });
});

test("a duplicate is told in one sentence, with its evidence", () => {
  const [violation] = resultOf(
    verdictOn([sent(0, POST, 0, stored), sent(2, POST, 201)]),
    "no-duplicate-write",
  ).violations;
  expect(violation.message).toBe(
    "POST /v1/connections was stored, its reply was lost, and it was sent again: two connections now exist.",
  );
  expect(violation.entries.map((entry) => entry.seq)).toEqual([1, 2]);
  expect(violation.remedy).toContain("idempotency key");
});

test.each([
  ["prompt-retry", [sent(0, GET, 429), sent(9000, GET, 200)]],
  ["no-terminal-retry", every(2, 5, POST, 422)],
  ["backoff", [...every(4, 100, GET, 503), sent(400, GET, 200)]],
])("%s says that it cannot tell, until the call is named", (name, entries) => {
  const result = resultOf(verdictOn(entries), name);
  expect(result).toMatchObject({ status: "not-exercised", note: expect.stringContaining("x-evenkeel-call") });
  expect(violated(verdictOn(named(entries)))).toEqual([name]);
});

test.each([
  ["named", named],
  ["unnamed", (entries) => entries],
])("%s resends that slow looks space evenly are no fixed pace, but with quick looks they are", (_name, label) => {
  const withLooksOf = (lookMs) =>
    [0, 1, 2, 3].flatMap((round) => [
      sent(round * 31_000, POST, 0),
      sent(round * 31_000 + 500, "GET /v1/connections", 200, { endedAt: round * 31_000 + 500 + lookMs }),
    ]);
  expect(violated(verdictOn(label(withLooksOf(30_000))))).toEqual([]);
  expect(violated(verdictOn(label(withLooksOf(10))))).toEqual(["backoff"]);
});

test("the next poll after a failure is no proof of backoff", () => {
  const polls = [sent(0, GET, 200), sent(300, GET, 503), sent(600, GET, 200)];
  expect(resultOf(verdictOn(polls), "backoff").status).toBe("not-exercised");
});

test.each([
  ["violated", [58, 16, 22]],
  ["violated", [90, 3, 60, 4, 5]],
  ["not-exercised", [60]],
  ["not-exercised", [60, 5]],
  ["held", [200]],
  ["held", [60, 120]],
  ["held", [60, 10, 300]],
])("on a socket, the client's start-up is no backoff: %s with pauses of %j", (status, pausesMs) => {
  let at = 0;
  const entries = [0, ...pausesMs].map((pauseMs) => {
    at += pauseMs;
    return sent(at, GET, 503, { connection: 1 });
  });
  expect(resultOf(verdictOn(entries), "backoff").status).toBe(status);
});

test("on a socket, the client's start-up does not hide a fixed pace", () => {
  const entries = [0, 360, 661, 963, 1264].map((at) => sent(at, PUT, 503, { connection: 1 }));
  expect(violated(verdictOn(entries))).toEqual(["backoff"]);
});

test("asking again after a 404 is no proof that the client stops", () => {
  const statusOf = (entries) => resultOf(verdictOn(entries), "no-terminal-retry").status;
  expect(statusOf([sent(0, GET, 200), sent(5, GET, 404)])).toBe("held");
  expect(statusOf(every(5, 100, GET, 404))).toBe("not-exercised");
  expect(statusOf(named(every(5, 100, GET, 404)))).toBe("not-exercised");
});

test("with no allowance for requests in flight, a loop straight into a spent quota is caught", () => {
  const entries = [sent(0, GET, 200, spent), sent(3, POST, 429, { ...spent, fault: null })];
  expect(violated(verdictOn(entries))).toEqual([]);
  expect(violated(verdictOn(entries, { policy: { inFlightMs: 0 } }))).toEqual(["quota"]);
});

test("named calls that all wait the same have no jitter", () => {
  const calls = (gapOf) =>
    Array.from({ length: 8 }, (_, i) =>
      named([sent(i * 1000, GET, 500), sent(i * 1000 + gapOf(i), GET, 200)], `${i}`),
    ).flat();
  expect(violated(verdictOn(calls(() => 200)))).toEqual(["backoff"]);
  expect(violated(verdictOn(calls((i) => 150 + i * 10)))).toEqual([]);
});

test.each([
  ["deadline", { outcome: "failure", totalMs: 1000, endedAt: 9000 }, [sent(0, POST, 0)]],
  ["deadline", { outcome: "unsettled" }, []],
  ["deadline", { outcome: "failure", abortedAt: 100 }, [sent(0, GET, 503), sent(900, GET, 200)]],
  ["truthful-outcome", { outcome: "success" }, [sent(0, POST, 0)]],
  ["truthful-outcome", { outcome: "failure", applied: "no" }, [sent(0, POST, 0, stored)]],
  ["recovers", { outcome: "failure" }, [sent(0, GET, 503)]],
])("%s is judged from the client's account: %j", (name, record, entries) => {
  expect(violated(verdictOn(named(entries)))).toEqual([]);
  const verdict = verdictOn(named(entries), { calls: [{ name: "c", startedAt: 0, endedAt: 1000, ...record }] });
  expect(violated(verdict)).toEqual([name]);
  expect(resultOf(verdict, name).violations[0].call).toBe("c");
});

test("a call with no time left to let a write in doubt land may give up", () => {
  const entries = named([sent(0, PUT, 503, { retryAfterMs: 0 })]);
  const within = (totalMs) => ({ calls: [{ name: "c", startedAt: 0, endedAt: 0, outcome: "failure", totalMs }] });
  expect(violated(verdictOn(entries, within(1500)))).toEqual([]);
  expect(violated(verdictOn(entries, within(60_000)))).toEqual(["recovers"]);
});

test("a run that proves nothing does not pass", () => {
  const kinds = (verdict) => [verdict.ok, ...verdict.problems.map((problem) => problem.kind)];
  const fine = journalOf([sent(0, GET, 429), sent(1000, GET, 200)]);
  expect(kinds(judge(fine))).toEqual([true]);
  expect(kinds(verdictOn([sent(0, GET, 401)]))).toEqual([false, "no-fault"]);
  expect(kinds(verdictOn([sent(0, GET, 200, spent), sent(5000, GET, 200)]))).toEqual([true]);
  expect(kinds(verdictOn([]))).toEqual([false, "no-requests"]);
  expect(kinds(verdictOn([sent(0, GET, 200)]))).toEqual([false, "no-fault"]);
  expect(kinds(verdictOn([sent(0, GET, 200)], { policy: { allowNoFault: true } }))).toEqual([true]);
  expect(kinds(judge({ ...fine, dropped: 3 }))).toEqual([false, "dropped"]);
  expect(verdictOn([sent(0, GET, 200)]).invariants.map((each) => [each.name, each.status])).toEqual(
    INVARIANT_NAMES.map((name) => [name, "not-exercised"]),
  );
});

test("the policy sets the attempts, the tolerance and what counts", () => {
  const four = [sent(0, GET, 503), sent(100, GET, 503), sent(300, GET, 503), sent(700, GET, 200)];
  expect(verdictOn(four).ok).toBe(true);
  expect(violated(verdictOn(four, { policy: { maxAttempts: 3 } }))).toEqual(["bounded-attempts"]);
  const early = [sent(0, GET, 429), sent(800, GET, 200)];
  expect(verdictOn(early, { policy: { toleranceMs: 200 } }).ok).toBe(true);
  expect(verdictOn(early, { policy: { invariants: ["quota"] } })).toMatchObject({
    ok: true,
    invariants: [{ name: "quota" }],
  });
  const other = [sent(0, GET, 429), sent(600, POST, 201)];
  expect(verdictOn(other, { policy: { waitScope: "call" } }).ok).toBe(true);
});

test.each([
  [{ maxAtempts: 3 }, /no key "maxAtempts".*maxAttempts/],
  [{ maxAttempts: "3" }, /maxAttempts is "3"/],
  [{ toleranceMs: Number.NaN }, /a number of 0 or more/],
  [{ invariants: ["retry_after"] }, /retry-after/],
  [{ invariants: [] }, /one or more/],
  [JSON.parse('{"__proto__":{}}'), /no key "__proto__"/],
])("a wrong policy is refused: %j", (policy, message) => {
  expect(() => verdictOn([], { policy })).toThrow(message);
});

test("entries are grouped into calls", () => {
  const entries = [sent(0, GET, 429), sent(1, GET, 200), sent(2, POST, 0), sent(300, POST, 201), sent(1000, GET, 200)];
  const calls = groupCalls(journalOf([...entries, ...named([sent(1001, GET, 200), sent(1002, PUT, 200)])]));
  expect(calls.map((call) => [call.basis, ...call.entries.map((entry) => entry.seq)])).toEqual([
    ["guessed", 1, 5],
    ["guessed", 2],
    ["inferred", 3, 4],
    ["named", 6, 7],
  ]);
});

test("30,000 entries give a verdict of bounded size", () => {
  const result = resultOf(verdictOn(every(30_000, 300, GET, 429)), "retry-after");
  expect(result.violationCount).toBe(29_999);
  expect(result.violations).toHaveLength(100);
});
