import { expect, test } from "vitest";
import { seeded } from "./support/load.js";
import { delayed, fail, hang, reply, scripted } from "./support/script.js";

async function callMany(api, calls, workers) {
  const results = [];
  const work = async () => {
    for (let index = 0; index < calls / workers; index++) results.push(await api.GET("/a"));
  };
  await Promise.all(Array.from({ length: workers }, work));
  return results;
}

test.each([1, 50, 1000])("in an outage 1,000 calls, %i at once, make at most 1,200 requests", async (workers) => {
  const { api, run, seen } = scripted([fail("ECONNREFUSED")]);
  const results = await run(callMany(api, 1000, workers));
  expect(seen.length).toBeLessThanOrEqual(1200);
  expect(results.at(-1).error).toMatchObject({ kind: "network", exhausted: true });
  expect(results.some(({ error }) => error.message.includes("retryBudget"))).toBe(true);
});

test("a few calls in an outage get all their retries", async () => {
  const { api, run, seen } = scripted([503]);
  await run(callMany(api, 40, 40));
  expect(seen).toHaveLength(200);
});

test("a server that fails half its requests gets every retry", async () => {
  const random = seeded(2);
  const { api, run } = scripted([delayed(20, () => reply(random() < 0.5 ? 503 : 200)())], {
    retry: { maxAttempts: 20 },
  });
  expect((await run(callMany(api, 600, 300))).filter(({ error }) => error)).toEqual([]);
});

test.each([
  ["a sound reply", ({ api }) => api.GET("/up")],
  ["a quiet minute", ({ clock }) => new Promise((resolve) => clock.after(61_000, resolve))],
])("%s restores the budget", async (_name, recover) => {
  const client = scripted([({ url }) => reply(url.endsWith("up") ? 404 : 503)()], { retryBudget: 2 });
  const { api, run } = client;
  expect((await run(callMany(api, 5, 1))).map(({ attempts }) => attempts)).toEqual([5, 5, 3, 1, 1]);
  await run(recover(client));
  expect((await run(api.GET("/a"))).attempts).toBe(5);
});

const guarded = { retry: false, breaker: { failures: 2, openMs: 1000 } };

test("the breaker opens, lets one trial through, reopens and closes", async () => {
  const { api, run, clock, events } = scripted([500, fail("ECONNRESET"), delayed(10, reply(503)), 200], guarded);
  const kinds = async (count) => (await run(callMany(api, count, count))).map(({ error }) => error?.kind);
  await kinds(2);
  const refused = { kind: "circuit_open", attempts: 0, applied: "no", retryAfterMs: 1000, transient: true };
  expect((await api.POST("/a")).error).toMatchObject(refused);
  await clock.advance(1000);
  expect(await kinds(3)).toEqual(["circuit_open", "circuit_open", "server"]);
  expect(await kinds(1)).toEqual(["circuit_open"]);
  await clock.advance(1000);
  expect([...(await kinds(1)), ...(await kinds(2))]).toEqual([undefined, undefined, undefined]);
  expect(events.flatMap(({ state }) => state ?? [])).toEqual(["open", "half-open", "open", "half-open", "closed"]);
});

test.each([404, 422, 429, 501])("%i never opens the breaker", async (status) => {
  const { api, run, seen } = scripted([status], guarded);
  await run(callMany(api, 5, 1));
  expect(seen).toHaveLength(5);
});

test("an aborted trial makes way for the next", async () => {
  const { api, run, clock } = scripted([500, 500, hang, 200], guarded);
  await run(callMany(api, 2, 1));
  await clock.advance(1000);
  const controller = new AbortController();
  clock.after(5, () => controller.abort());
  await run(api.GET("/a", { signal: controller.signal }));
  expect((await run(api.GET("/a"))).data).toEqual({});
});

test("a call whose own faults open the breaker reports them, not a local refusal", async () => {
  const { api, run } = scripted([500], { breaker: { failures: 2 } });
  expect((await run(api.PUT("/a"))).error).toMatchObject({ kind: "server", attempts: 2, applied: "unknown" });
});
