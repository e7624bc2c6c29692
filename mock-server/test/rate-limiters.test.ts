import { expect, test } from "vitest";
import { inMemory } from "./support/weather.js";

const stripe = { name: "stripe-api", type: "window", description: "Stripe", config: { limit: 2, interval: 60 } };

async function start(scenario = {}) {
  const mock = await inMemory(scenario);
  async function api(method: string, suffix = "", json?: unknown) {
    const response = await mock.call(`${method} /__evenkeel/v1/rate-limiters${suffix}`, { json });
    return { status: response.status, body: await response.json() };
  }
  return { ...mock, api };
}

test("a limiter is created, read, changed and deleted, and each change takes effect at once", async () => {
  const { api, statuses, clock } = await start();
  const created = await api("POST", "", stripe);
  const { id } = created.body;
  const record = {
    id: expect.stringMatching(/^rl_\w+$/),
    ...stripe,
    timeouts: { queue_timeout: 300, validity_timeout: 3600 },
    created_at: "2027-01-01T00:00:00Z",
    updated_at: "2027-01-01T00:00:00Z",
  };
  expect(created).toEqual({ status: 201, body: record });
  expect((await api("GET", `/${id}`)).body).toEqual(record);
  expect(await statuses(3)).toEqual([200, 200, 429]);

  await clock.advance(30_000);
  expect((await api("PATCH", `/${id}`, { config: { limit: 3 }, timeouts: { queue_timeout: 5 } })).body).toEqual({
    ...record,
    config: { limit: 3, interval: 60 },
    timeouts: { queue_timeout: 5, validity_timeout: 3600 },
    updated_at: "2027-01-01T00:00:30Z",
  });
  expect(await statuses(2)).toEqual([200, 429]);

  expect((await api("DELETE", `/${id}`)).body).toEqual({ deleted: true, id });
  expect([await statuses(1), (await api("GET", `/${id}`)).status]).toEqual([[200], 404]);
});

test("the list pages, and holds the scenario's limits too", async () => {
  const { api, mock, statuses } = await start({ limits: [{ type: "bucket", limit: 100 }] });
  await api("POST", "", { name: "shopify-api", type: "leaky", config: { capacity: 2, drain_rate: 10, interval: 1 } });
  expect(await statuses(3)).toEqual([200, 200, 429]);
  const names = async (query = "") => (await api("GET", query)).body.rate_limiters.map(({ name }) => name);
  expect((await api("GET", "?limit=1")).body).toMatchObject({
    total: 2,
    rate_limiters: [{ config: { limit: 100, interval: 1 } }],
  });
  expect(await names("?offset=1")).toEqual(["shopify-api"]);
  mock.setScenario({});
  expect(await names()).toEqual(["shopify-api"]);
  mock.reset();
  expect(await names()).toEqual([]);
});

test.each([
  [{ name: "no spaces" }, 400, "name"],
  [{ name: "stripe-api" }, 409, "name"],
  [{ type: "windw" }, 400, "type"],
  [{ config: undefined }, 400, "config"],
  [{ config: {} }, 400, "config.limit"],
  [{ config: { limit: 0 } }, 400, "config.limit"],
  [{ config: { limit: 1, burst: 2 } }, 400, "config.burst"],
  [{ type: "leaky", config: { limit: 1, drain_rate: 2 } }, 400, "config"],
  [{ match: "GET /cats" }, 400, "match"],
])("%j is refused with %i, naming %s", async (change, status, field) => {
  const { api } = await start();
  await api("POST", "", stripe);
  expect(await api("POST", "", { ...stripe, name: "other", ...change })).toMatchObject({
    status,
    body: { errors: [{ field }] },
  });
  expect((await api("GET")).body.total).toBe(1);
});

test("a change may give the rate another of its names", async () => {
  const { api } = await start();
  const { body } = await api("POST", "", { name: "a", type: "leaky", config: { capacity: 9, drain_rate: 1 } });
  const changed = await api("PATCH", `/${body.id}`, { config: { limit: 150, interval: 60 } });
  expect(changed.body.config).toEqual({ capacity: 9, limit: 150, interval: 60 });
});
