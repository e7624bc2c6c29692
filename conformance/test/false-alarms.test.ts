import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { createVirtualClock, judge } from "@evenkeel/conformance";
import { createMock, startMock } from "@evenkeel/mock-server";
import { createFetch } from "@evenkeel/sdk";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../test/support/programs.js";
import { resultOf, violated } from "./support/journal.js";

const curl = findProgram("curl");
const headers = { authorization: "Bearer a", "content-type": "application/json" };
const create = { method: "POST", headers, body: '{"name":"a"}' };
const messages = (verdict) => verdict.invariants.flatMap(({ violations }) => violations.map(({ message }) => message));

async function serve(...sequence) {
  const mock = await startMock({ scenario: { faults: [{ sequence }] }, port: 0 });
  onTestFinished(() => mock.close());
  return { url: `${mock.url}/v1/scripts`, verdict: () => judge(mock.journal()) };
}

test("a right client that makes identical, unnamed calls is never accused", async () => {
  const fault = fc.constantFrom(
    "pass",
    { status: 429, retryAfter: 1 },
    { status: 429, retryAfter: 3 },
    { status: 503, retryAfter: 2 },
    { status: 500 },
    { status: 502, when: "after" },
    { network: "reset", when: "after" },
    { network: "hang" },
    { delayMs: 400 },
  );
  // Each worker makes the same call again and again, whatever came of the last.
  const worker = fc.record({
    startMs: fc.constantFrom(0, 0, 1, 100, 700),
    pauseMs: fc.constantFrom(0, 50, 2000),
    calls: fc.integer({ min: 1, max: 4 }),
  });
  const clock = createVirtualClock();
  const mock = await createMock({ clock });
  const sleep = (ms) => new Promise((resolve) => clock.after(ms, resolve));
  const run = fc.asyncProperty(
    fc.array(fault, { minLength: 1 }),
    fc.array(worker, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    async (sequence, workers, writes) => {
      // One create goes through first: without it, a second create after a lost one is beyond any referee.
      mock.setScenario({ faults: [{ sequence: writes ? ["pass", ...sequence] : sequence }] });
      mock.reset();
      let draws = 0;
      const random = () => (++draws * 0.618) % 1;
      const send = createFetch({ fetch: mock.fetch, clock, random, timeout: { attemptMs: 1000 } });
      const call = () => send(`${mock.url}/v1/scripts`, writes ? create : { headers }).catch(() => {});
      if (writes) await clock.run(call());
      const working = workers.map(async ({ startMs, pauseMs, calls }) => {
        await sleep(startMs);
        for (let made = 0; made < calls; made++) await call().then(() => sleep(pauseMs));
      });
      await clock.run(Promise.all(working));
      expect(messages(judge(mock.journal()))).toEqual([]);
    },
  );
  await fc.assert(run, { seed: 1, numRuns: 100 });
});

test.skipIf(!curl)("curl --retry passes under 429s", async () => {
  const { url, verdict } = await serve({ status: 429, retryAfter: 1 }, { status: 429, retryAfter: 1 });
  await promisify(execFile)(curl, ["-sf", "--noproxy", "*", "--retry", "5", "-H", "authorization: Bearer a", url]);
  expect(verdict().ok).toBe(true);
  expect(resultOf(verdict(), "retry-after")).toMatchObject({ status: "held", exercised: 2 });
});

test.each([
  ["no-duplicate-write", { network: "reset", when: "after" }],
  ["no-duplicate-write", { network: "hang", when: "after" }],
  ["no-duplicate-write", { network: "truncate", when: "after" }],
  ["no-duplicate-write", { status: 502, when: "after" }],
  ["retry-after", { status: 429, retryAfter: 30 }],
])("on a socket, a script that resends at once violates %s after %j", async (name, fault) => {
  const { url, verdict } = await serve(fault);
  async function send(timeoutMs) {
    const response = await fetch(url, { ...create, signal: AbortSignal.timeout(timeoutMs) });
    await response.text();
    if (!response.ok) throw new Error("Refused");
  }
  await send(fault.network === "hang" ? 1500 : 30_000).catch(() => send(30_000));
  expect(violated(verdict())).toEqual([name]);
});

test.each([[{ network: "reset", when: "after" }], [{ status: 429, retryAfter: 30 }]])(
  "on a socket, identical creates sent at once are not taken for retries after %j",
  async (fault) => {
    const mock = await startMock({ scenario: { faults: [{ sequence: [fault] }] }, port: 0 });
    onTestFinished(() => mock.close());
    await Promise.allSettled([1, 2].map(() => fetch(`${mock.url}/v1/scripts`, create)));
    expect(messages(judge(mock.journal(), { policy: { inFlightMs: 5000 } }))).toEqual([]);
  },
);
