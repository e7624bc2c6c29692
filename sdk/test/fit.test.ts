import { judge } from "@evenkeel/conformance";
import { startMock } from "@evenkeel/mock-server";
import { createClient, createFetch } from "@evenkeel/sdk";
import { Octokit } from "@octokit/core";
import { QueryClient } from "@tanstack/react-query";
import createPlainClient from "openapi-fetch";
import createHooks from "openapi-react-query";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundle, chromium, openPage, serveSite } from "../../test/support/browser.js";

const retry = { baseDelayMs: 60 };
const lostReply = { match: "POST *", sequence: [{ status: 500, when: "after" }] };

async function twinUnder(...faults) {
  const mock = await startMock({ scenario: { faults } });
  onTestFinished(() => mock.close());
  return { mock, statuses: () => mock.journal().entries.map(({ status }) => status) };
}

describe.each([
  ["the typed client", (baseUrl) => createClient({ baseUrl, token: "t", retry }), { kind: "not_found" }],
  [
    "createFetch",
    (baseUrl) => createPlainClient({ baseUrl, fetch: createFetch({ baseUrl, token: "t", retry }) }),
    { errors: [expect.objectContaining({ message: expect.any(String) })] },
  ],
])("openapi-react-query over %s", (_name, connect, notFound) => {
  test("a query outlasts a 429 and a 503, and a 404 is its error", async () => {
    const { mock, statuses } = await twinUnder({ sequence: [{ status: 429, retryAfter: 0 }, { status: 503 }] });
    const hooks = createHooks(connect(mock.url));
    const cache = new QueryClient();
    onTestFinished(() => cache.clear());

    expect(await cache.fetchQuery(hooks.queryOptions("get", "/v1/tokenInfo"))).toHaveProperty("_userId");
    const missing = hooks.queryOptions("get", "/v1/scripts/{_id}", { params: { path: { _id: "0".repeat(24) } } });
    await expect(cache.fetchQuery(missing)).rejects.toMatchObject(notFound);
    expect(statuses()).toEqual([429, 503, 200, 404]);
  });

  test("cancelling a query ends its request", async () => {
    const { mock } = await twinUnder({ fault: { delayMs: 3_600_000 } });
    const cache = new QueryClient();
    onTestFinished(() => cache.clear());
    const deliveries = () => mock.journal().entries.map(({ delivery }) => delivery);

    void cache.prefetchQuery(createHooks(connect(mock.url)).queryOptions("get", "/v1/tokenInfo"));
    await expect.poll(deliveries, { timeout: 20_000 }).toEqual(["pending"]);
    await cache.cancelQueries();
    await expect.poll(deliveries, { timeout: 20_000 }).toEqual(["abandoned"]);
  });
});

test("createFetch under Octokit retries a read, and sends a write in doubt once", async () => {
  const { mock, statuses } = await twinUnder(lostReply, { sequence: [{ status: 429, retryAfter: 0 }] });
  const octokit = new Octokit({
    baseUrl: mock.url,
    request: { fetch: createFetch({ baseUrl: mock.url, token: "t", retry }) },
  });

  expect((await octokit.request("GET /v1/tokenInfo")).data).toHaveProperty("_userId");
  await expect(octokit.request("POST /v1/scripts", { name: "once" })).rejects.toMatchObject({
    status: 500,
    response: { headers: { "x-evenkeel-applied": "unknown" } },
  });
  expect((await octokit.request("GET /v1/scripts")).data).toMatchObject([{ name: "once" }]);
  expect(statuses()).toEqual([429, 200, 500, 200]);
});

test.skipIf(!chromium)("the main entry keeps its promises in Chromium, across origins", async () => {
  const limited = {
    status: 429,
    retryAfter: "0.3",
    headers: { "x-ratelimit-limit": "9", "x-ratelimit-remaining": "4" },
  };
  const { mock, statuses } = await twinUnder(lostReply, { sequence: [limited, { network: "truncate" }] });
  const app = `
    import { createClient } from "@evenkeel/sdk";
    const api = createClient({ baseUrl: ${JSON.stringify(mock.url)}, token: "t" });
    const read = await api.GET("/v1/tokenInfo");
    const { error } = await api.POST("/v1/scripts", { body: { name: "once" } });
    export default { attempts: read.attempts, kind: error.kind, applied: error.applied, limit: api.limits()[0].limit };`;
  const page = await openPage();
  await page.goto(await serveSite({ "/app.js": await bundle(app) }));

  const seen = await page.evaluate('import("/app.js").then((app) => app.default)');

  expect(seen).toEqual({ attempts: 3, kind: "server", applied: "unknown", limit: 9 });
  expect(statuses()).toEqual([429, 200, 200, 500]);
  const verdict = judge(mock.journal());
  expect(verdict.ok).toBe(true);
  expect(verdict.invariants.find(({ name }) => name === "retry-after")?.status).toBe("held");
});
