import { createVirtualClock } from "@evenkeel/conformance";
import { createClient, unwrap } from "@evenkeel/sdk";
import { poll, runTask } from "@evenkeel/sdk/task";
import { describe, expect, test, vi } from "vitest";
import { doubtful, failure, inTurn, invalid, refused } from "./outbox/support.js";

const never = () => new Promise(() => {});

/** Runs `start` in virtual time, and checks that it leaves no timer behind. */
async function timed(start) {
  const clock = createVirtualClock(0);
  const stop = new AbortController();
  const abortAt = (atMs) => clock.after(atMs, () => stop.abort(new Error("Stop."))) && stop.signal;
  const ending = await clock.run(start({ clock, random: () => 1 }, abortAt).catch((thrown) => ({ thrown })));
  expect(clock.pending()).toBe(0);
  return { ending, tookMs: clock.now() };
}

describe("runTask", () => {
  const run = (body, options = {}) => timed((time) => runTask(body, { ...time, ...options }));

  test("gives each step its own policy, and counts the attempts", async () => {
    const { ending, tookMs } = await run(async (step) => {
      const a = await step("read", inTurn(refused(), refused(), 1));
      return a + (await step("write", inTurn(refused({ retryAfterMs: 9000 }), 2), { retry: { baseDelayMs: 10 } }));
    });
    expect(ending).toEqual({
      status: "success",
      value: 3,
      attempts: 5,
      steps: {
        read: { status: "success", attempts: 3, value: 1 },
        write: { status: "success", attempts: 2, value: 2 },
      },
    });
    expect(tookMs).toBe(500 + 1000 + 9000);
  });

  test("is partial when an optional step fails, and keeps what was gathered", async () => {
    const { ending } = await run(async (step) => [
      await step("extra", inTurn(refused()), { optional: true }),
      await step("main", () => 1),
    ]);
    const error = { step: "extra", attempt: 3, transient: true, exhausted: true };
    expect(ending).toMatchObject({ status: "partial", value: [undefined, 1], error });
  });

  test("fails at a terminal error, keeps the earlier steps and runs no later one", async () => {
    const { ending } = await run(async (step) => {
      await step("first", () => 1);
      await step("second", () => ({ error: invalid(), attempts: 1 }));
      await step("third", () => 3);
    });
    const error = { step: "second", attempt: 1, transient: false, exhausted: false, applied: "no" };
    expect(ending).toMatchObject({ status: "failed", error, steps: { first: { value: 1 } } });
    expect(Object.keys(ending.steps)).toEqual(["first", "second"]);
  });

  test.each([
    [doubtful(), {}, 1],
    [new Error("reset"), {}, 1],
    [new Error("reset"), { isTransient: () => true }, 1],
    [doubtful(), { repeat: "safe" }, 3],
    [new Error("reset"), { repeat: "safe" }, 3],
    [new Error("a bug"), { repeat: "safe", isTransient: () => false }, 1],
  ])("repeats a step that may have written only if it is safe: %#", async (thrown, options, attempts) => {
    const { ending } = await run((step) => step("write", inTurn(thrown), options));
    expect(ending).toMatchObject({ status: "failed", attempts, error: { applied: "unknown", cause: thrown } });
  });

  test.each([
    [undefined, undefined, 5],
    [false, undefined, 3],
    [{ maxAttempts: 2 }, { maxAttempts: 5 }, 4],
  ])("does not multiply the SDK's retries %j by the step's %j", async (sdkRetry, retry, requests) => {
    const fetch = vi.fn(async () => new Response(null, { status: 503 }));
    const { ending } = await timed((time) => {
      const api = createClient({ baseUrl: "http://127.0.0.1", fetch, retry: sdkRetry, ...time });
      return runTask((step) => step("read", async () => unwrap(await api.GET("/x")), { retry }), time);
    });
    expect(fetch).toHaveBeenCalledTimes(requests);
    expect(ending).toMatchObject({ attempts: requests, error: { exhausted: true } });
  });

  test("holds all steps to one cap on attempts", async () => {
    const last = vi.fn();
    const body = async (step) => {
      await step("a", inTurn(refused(), 1));
      await step("b", inTurn(refused()), { optional: true });
      await step("c", last);
    };
    const { ending } = await run(body, { maxAttempts: 4 });
    expect(ending).toMatchObject({ status: "failed", attempts: 4, error: { step: "c", attempt: 0, exhausted: true } });
    expect(last).not.toHaveBeenCalled();
  });

  test("ends at its deadline, though the step ignores its signal", async () => {
    const work = vi.fn(never);
    const { ending, tookMs } = await run((step) => step("slow", work), { totalMs: 700 });
    const error = { step: "slow", transient: true, exhausted: true, applied: "unknown" };
    expect([ending, tookMs]).toMatchObject([{ status: "failed", error, steps: { slow: { status: "failed" } } }, 700]);
    expect(work.mock.calls[0][0].signal.aborted).toBe(true);
  });

  test("does not start a wait that would pass the deadline", async () => {
    const { ending, tookMs } = await run((step) => step("a", inTurn(refused({ retryAfterMs: 5000 }))), {
      totalMs: 999,
    });
    expect([ending, tookMs]).toMatchObject([{ status: "failed", error: { exhausted: true } }, 0]);
  });

  test.each([
    [never, "unknown"],
    [inTurn(refused()), "no"],
  ])("is cancelled at once by its signal: %#", async (work, applied) => {
    const body = (step) => step("a", work, { optional: true });
    const { ending, tookMs } = await timed((time, abortAt) => runTask(body, { ...time, signal: abortAt(100) }));
    expect([ending, tookMs]).toMatchObject([{ status: "cancelled", error: { step: "a", applied } }, 100]);
  });

  test("cancels the steps that are running beside one that fails", async () => {
    const { ending } = await run((step) => Promise.all([step("slow", never), step("bad", inTurn(invalid()))]));
    expect(ending).toMatchObject({
      status: "failed",
      error: { step: "bad" },
      steps: { slow: { status: "cancelled" } },
    });
  });

  test("reports a mistake between steps", async () => {
    const { ending } = await run(async (step) => [await step("a", () => 1), await step("a", () => 2)]);
    expect(ending).toMatchObject({ status: "failed", error: { message: expect.stringContaining("no other step") } });
    await expect(runTask(never, { timeoutMs: 1 })).rejects.toThrow("one of totalMs");
  });
});

describe("poll", () => {
  const until = (state) => state === "done";
  const run = (read, options = {}) => timed((time) => poll(read, { until, ...time, ...options }));

  test("backs off up to its longest wait, and shows each value", async () => {
    const onValue = vi.fn();
    const ran = await run(inTurn("a", "b", "c", "done"), { maxDelayMs: 1500, onValue });
    expect(ran).toEqual({ ending: "done", tookMs: 500 + 1000 + 1500 });
    expect(onValue.mock.calls.flat()).toEqual(["a", "b", "c", "done"]);
  });

  test("outlasts failed polls, and waits the server's time", async () => {
    const ran = await run(inTurn(refused({ retryAfterMs: 60_000 }), new TypeError("fetch failed"), "done"));
    expect(ran).toEqual({ ending: "done", tookMs: 61_000 });
  });

  test("outlasts a passing fault that is returned, and leaves a returned refusal to until", async () => {
    const gone = { error: failure({ kind: "not_found" }) };
    const read = inTurn({ error: refused() }, new Response(null, { status: 503 }), gone);
    expect((await run(read, { until: ({ data }) => data !== "running" })).ending).toBe(gone);
  });

  test("never says that the job failed when only the polling stopped", async () => {
    const late = await run(inTurn("running"), { totalMs: 2000, name: "job 42" });
    expect(late).toMatchObject({ tookMs: 2000, ending: { thrown: { kind: "timeout", body: "running" } } });
    expect(late.ending.thrown.message).toContain("job 42, which may still be running");
    const hidden = await run(inTurn(failure({ kind: "forbidden" })));
    const aborted = await timed((time, abortAt) => poll(never, { until, ...time, signal: abortAt(5) }));
    expect([late, hidden, aborted].map(({ ending: { thrown } }) => `${thrown.kind} ${thrown.applied}`)).toEqual([
      "timeout unknown",
      "forbidden unknown",
      "aborted unknown",
    ]);
  });

  test("lets a bug through, after five in a row", async () => {
    const bug = new TypeError("x is not a function");
    const read = vi.fn(inTurn(bug));
    expect((await run(read)).ending.thrown).toBe(bug);
    expect(read).toHaveBeenCalledTimes(5);
  });
});
