import { createVirtualClock } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { createClient, createLimiter } from "@evenkeel/sdk";

const spec = {
  openapi: "3.1.0",
  info: { title: "Ping", version: "1" },
  paths: { "/ping": { get: { responses: { 204: { description: "Pong" } } } } },
};

/**
 * Workers call the mock in virtual time. `latencyMs` is asked for each way of each request, so requests can overtake
 * each other. The mock keeps `limits`; the client is told `told`.
 */
export async function runLoad({ limits, told = [], calls, workers, latencyMs, cost, serviceMs = 0, meanwhile, rest }) {
  const clock = createVirtualClock();
  const faults = serviceMs ? [{ every: 1, fault: { delayMs: serviceMs } }] : [];
  const mock = await createMock({ spec, clock, scenario: { limits, faults }, journalSize: 100_000 });
  const travel = () => new Promise((resolve) => clock.after(latencyMs(), resolve));
  async function fetch(request) {
    await travel();
    const response = await mock.fetch(request);
    await travel();
    return response;
  }
  const limiter = createLimiter({ clock, limits: told });
  const api = createClient({ baseUrl: mock.url, clock, fetch, limiter, random: seeded(1), timeout: { totalMs: 1e7 } });
  const startAt = clock.now();
  const options = cost ? { cost, headers: { "x-evenkeel-cost": cost } } : {};
  let started = 0;
  let failed = 0;
  async function work() {
    while (started++ < calls) {
      if (started > rest?.afterCalls && clock.now() < startAt + rest.untilMs) {
        await new Promise((resolve) => clock.after(startAt + rest.untilMs - clock.now(), resolve));
      }
      if ((await api.GET("/ping", options)).error) failed++;
    }
  }
  meanwhile?.(clock, mock);
  await clock.run(Promise.all(Array.from({ length: workers }, work)));
  const refused = mock.journal().entries.filter(({ rateLimited }) => rateLimited).length;
  await mock.close();
  return { refused, failed, elapsedMs: clock.now() - startAt };
}

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
