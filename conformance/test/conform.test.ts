import { conform, createVirtualClock, describeFailure, INVARIANT_NAMES, judge } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { expect, test } from "vitest";
import { resultOf, violated } from "./support/journal.js";
import { MUTANTS, retryingClient } from "./support/mutants.js";

const totalMs = 20_000;
const clientWith = (bug?) => (context) => retryingClient(bug)({ ...context, totalMs });
const explained = (result) => result.failures.map(describeFailure).join("\n");

test("the SDK keeps every invariant, and every one is exercised", async () => {
  const result = await conform({ runs: 200, seed: 1 });
  expect(explained(result)).toBe("");
  expect(result).toMatchObject({ ok: true, runs: 200, seed: 1, failedRuns: 0 });
  expect(result.invariants.map(({ name, status }) => [name, status])).toEqual(
    INVARIANT_NAMES.map((name) => [name, "held"]),
  );
});

test("the SDK keeps them on real sockets", async () => {
  // A busy machine may be late, but it is never early.
  const result = await conform({ sockets: true, runs: 4, seed: 1, policy: { slackMs: 3000, inFlightMs: 900 } });
  expect(explained(result)).toBe("");
  expect(result.ok).toBe(true);
});

test("a client on the process's own timers passes, and gets them back", async () => {
  const real = [setTimeout, Date, Math.random, performance.now, AbortSignal.timeout];
  const result = await conform({ client: clientWith(), totalMs, runs: 150, seed: 1 });
  expect(explained(result)).toBe("");
  expect(result.ok).toBe(true);
  expect([setTimeout, Date, Math.random, performance.now, AbortSignal.timeout]).toEqual(real);
});

test("there is a mutant for every invariant", () => {
  expect(new Set(Object.values(MUTANTS))).toEqual(new Set(INVARIANT_NAMES));
});

test.each(Object.entries(MUTANTS))("a client that %s is caught by %s", async (bug, invariant) => {
  const options = { client: clientWith(bug), totalMs, policy: { invariants: [invariant] }, shrink: false };
  let caught = [];
  for (let seed = 1, runs = 5; caught.length === 0 && seed < 1000; seed += runs, runs += 5) {
    caught = violated(await conform({ ...options, seed, runs }));
  }
  expect(caught).toEqual([invariant]);
});

test("a failure shrinks to one call and one fault, and its scenario replays it", async () => {
  const options = { client: clientWith("resends a POST"), totalMs };
  const result = await conform({ ...options, runs: 20, seed: 1 });
  expect(violated(result)).toEqual(["no-duplicate-write"]);
  const [failure] = result.failures;
  expect(failure.requests).toHaveLength(1);
  expect(failure.scenario.faults).toEqual([{ match: expect.stringMatching(/^POST/), sequence: [expect.anything()] }]);
  const again = await conform({ ...options, runs: 1, seed: failure.seed });
  expect(again.failures).toEqual([{ ...failure, journal: expect.anything() }]);

  const scenario = JSON.parse(describeFailure(failure).split("\n").at(-1));
  const clock = createVirtualClock();
  const mock = await createMock({ spec: failure.spec, scenario, clock });
  const [{ method, path, body }] = failure.requests;
  const headers = { authorization: "Bearer a", "content-type": "application/json" };
  const send = () => mock.fetch(path, { method, headers, body: JSON.stringify(body) }).catch(() => {});
  await send();
  await send();
  await clock.advance(1000);
  expect(resultOf(judge(mock.journal()), "no-duplicate-write").status).toBe("violated");
});

test("a run can be split by seed", async () => {
  const counts = async (seed, runs) => (await conform({ seed, runs })).invariants.map(({ exercised }) => exercised);
  const [whole, first, second] = await Promise.all([counts(50, 20), counts(50, 12), counts(62, 8)]);
  expect(first.map((count, index) => count + second[index])).toEqual(whole);
});

test("a client that never reaches the mock does not pass", async () => {
  const client = () => async () => Promise.reject(new Error("No route"));
  expect(await conform({ client, runs: 5, seed: 1 })).toMatchObject({ ok: false, problems: [{ kind: "no-requests" }] });
});

test("a client that retries for good with no pause is caught, not waited for", async () => {
  const client =
    ({ fetch }) =>
    async (url, init) => {
      for (;;) await fetch(url, { ...init, signal: null, headers: {} }).catch(() => {});
    };
  expect(violated(await conform({ client, runs: 1, seed: 1, shrink: false }))).toContain("deadline");
});

test.each([
  [{ runs: 0 }, /runs must be a whole number/],
  [{ seed: 1.5 }, /seed must be a whole number/],
  [{ client: () => fetch, driver: "x" }, /not both/],
  [{ policy: { attempts: 1 } }, /no key "attempts"/],
])("wrong options are refused: %j", async (options, message) => {
  await expect(conform(options)).rejects.toThrow(message);
});
