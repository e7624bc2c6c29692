import fc from "fast-check";
import { expect, test } from "vitest";
import { runLoad, seeded } from "./support/load.js";

const CALLS = 40;
const between = (min, max) => fc.integer({ min, max });

/** The least time in which the server would accept the calls, and how many round trips the client cannot avoid. */
function bestCase({ type, limit, intervalMs, burst }, cost, serviceMs) {
  const atOnce = burst ?? (type === "leaky" ? 1 : Math.floor(limit / (type === "points" ? cost : 1)));
  const rounds = Math.ceil(CALLS / atOnce);
  if (type === "concurrent") return { leastMs: rounds * serviceMs, rounds };
  const refills = type === "bucket" || type === "leaky";
  return { leastMs: refills ? (Math.max(0, CALLS - atOnce) * intervalMs) / limit : (rounds - 1) * intervalMs, rounds };
}

test.each(["bucket", "leaky", "window", "sliding", "points", "concurrent"])(
  "a client that is told a %s limit is never refused, and loses at most a round trip for each burst",
  async (type) => {
    const burst = type === "bucket" ? { burst: between(1, 30) } : {};
    const limit = fc.record({
      type: fc.constant(type),
      limit: between(5, 30),
      intervalMs: between(20, 5000),
      ...burst,
    });
    const weather = fc.record({ cost: between(1, 5), slowestMs: between(0, 1500), seed: between(1, 1e6) });
    const property = fc.asyncProperty(limit, weather, async (told, { cost, slowestMs, seed }) => {
      const random = seeded(seed);
      const latencyMs = () => Math.round(random() * slowestMs);
      const serviceMs = type === "concurrent" ? 50 : 0;
      const load = { limits: [told], told: [told], calls: CALLS, workers: CALLS, latencyMs, cost, serviceMs };
      const { refused, failed, elapsedMs } = await runLoad(load);
      const { leastMs, rounds } = bestCase(told, cost, serviceMs);
      expect({ refused, failed }).toEqual({ refused: 0, failed: 0 });
      expect(elapsedMs).toBeLessThanOrEqual(leastMs + rounds * (2 * slowestMs + 2));
    });
    await fc.assert(property, { seed: 5, numRuns: 12 });
  },
);

const celigo = { type: "bucket", limit: 300, intervalMs: 1000, burst: 1000 };
const jittery = (random) => () => 10 + Math.round(random() * 20);

test.each([
  ["told the limit", { told: [celigo] }, 0, 0.94],
  ["told nothing", {}, 900, 0.9],
  ["sent quota headers", { limits: [{ ...celigo, headers: "x-ratelimit" }] }, 0, 0.9],
])("4,000 calls at Celigo's bucket, %s", async (_name, setUp, mostRefused, leastShare) => {
  const load = { limits: [celigo], calls: 4000, workers: 500, latencyMs: jittery(seeded(5)), ...setUp };
  const { refused, failed, elapsedMs } = await runLoad(load);
  expect(failed).toBe(0);
  expect(refused).toBeLessThanOrEqual(mostRefused);
  expect(10_000 / elapsedMs).toBeGreaterThanOrEqual(leastShare);
});

test.each(["x-ratelimit", "github", "ietf", "ietf-draft-7", "openai", "discord"])(
  "a window announced as %s is never tripped",
  async (headers) => {
    const limits = [{ type: "window", limit: 20, intervalMs: 5000, headers }];
    const { refused, failed, elapsedMs } = await runLoad({
      limits,
      calls: 80,
      workers: 15,
      latencyMs: jittery(seeded(3)),
    });
    expect({ refused, failed }).toEqual({ refused: 0, failed: 0 });
    expect(elapsedMs).toBeLessThan(3 * 6500);
  },
);

test("a rate found from 429s is found again when the server raises it", async () => {
  const limitOf = (limit) => [{ type: "bucket", limit }];
  const meanwhile = (clock, mock) => clock.after(10_000, () => mock.setScenario({ limits: limitOf(100) }));
  const load = { limits: limitOf(10), calls: 1200, workers: 20, latencyMs: () => 5, meanwhile };
  const { refused, failed, elapsedMs } = await runLoad(load);
  expect(failed).toBe(0);
  expect(refused).toBeLessThan(60);
  // At the first rate it would take two minutes.
  expect(elapsedMs).toBeLessThan(45_000);
});

test("a rest between two bursts is not taken for a low rate", async () => {
  const rest = { afterCalls: 150, untilMs: 30_000 };
  const load = {
    limits: [{ type: "bucket", limit: 30, burst: 100 }],
    calls: 550,
    workers: 30,
    latencyMs: () => 5,
    rest,
  };
  const { failed, elapsedMs } = await runLoad(load);
  expect(failed).toBe(0);
  // The second burst needs 10 s.
  expect(elapsedMs - rest.untilMs).toBeLessThan(13_000);
});
