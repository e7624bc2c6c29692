import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { onPort } from "./support/weather.js";

async function realServer() {
  const seen: { method: string; url: string; headers: object; body: string }[] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    seen.push({ method, url, headers, body: await text(request) });
    if (url === "/cut") return void request.socket.destroy();
    if (url === "/half") return void response.write("ma", () => request.socket.destroy());
    if (url === "/huge") return void response.end(Buffer.alloc(64 * 2 ** 20 + 1));
    const own = { "set-cookie": ["a=1", "b=2"], location: `${origin}/next`, "x-ratelimit-remaining": "4" };
    response.writeHead(url === "/moved" ? 302 : 201, own).end("made");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, seen };
}

test("with no document, it forwards what the faults and limits let through", async () => {
  const { origin, seen } = await realServer();
  const faults = [{ match: "POST /orders*", sequence: [{ status: 503 }, { network: "reset", when: "after" }] }];
  const scenario = { faults, limits: [{ type: "window", limit: 3, intervalMs: 3_600_000 }] };
  const { call, mock } = await onPort({ spec: undefined, proxy: `${origin}/api/`, scenario });
  const order = () => call("POST /orders?a=%2F", { json: [1], token: "secret", headers: { "x-evenkeel-call": "c" } });

  expect([(await order()).status, seen.length]).toEqual([503, 0]);
  await expect(order()).rejects.toThrow();
  const response = await order();
  expect([response.status, await response.text(), response.headers.getSetCookie()]).toEqual([
    201,
    "made",
    ["a=1", "b=2"],
  ]);
  expect([(await order()).status, seen.length]).toEqual([429, 2]);

  expect(seen[0]).toMatchObject({
    url: "/api/orders?a=%2F",
    body: "[1]",
    headers: { authorization: "Bearer secret", host: new URL(origin).host },
  });
  expect(seen[0].headers).not.toHaveProperty("x-evenkeel-call");
  expect(mock.journal().entries.map(({ applied }) => applied)).toEqual([false, true, true, false]);
  expect(mock.journal().entries[2].quotas).toMatchObject([{ remaining: 4 }]);
});

test("a document names operations, but leaves the verdict to the real server", async () => {
  const { origin } = await realServer();
  const { call, mock } = await onPort({
    proxy: origin,
    scenario: { faults: [{ match: "listPets", fault: { status: 500 } }] },
  });
  for (const line of ["GET /v1/pets", "PUT /v1/pets/not-a-number", "GET /undescribed"]) await call(line);
  expect(mock.journal().entries.map(({ operationId, status }) => `${operationId} ${status}`)).toEqual([
    "listPets 500",
    "putPet 201",
    "null 201",
  ]);
});

test("it talks to its one origin, follows no redirect, and serves no foreign page", async () => {
  const [target, other] = [await realServer(), await realServer()];
  const { call, mock } = await onPort({ spec: undefined, proxy: target.origin });
  const moved = await call("GET /moved", { redirect: "manual" });
  expect([moved.status, moved.headers.get("location")]).toEqual([302, `${mock.url}/next`]);
  await call(`GET //${new URL(other.origin).host}/x`);
  expect((await call("GET /x", { headers: { origin: "https://site.example" } })).status).toBe(403);
  expect([target.seen.length, other.seen.length]).toEqual([2, 0]);
});

test("a request that comes back round to the proxy is stopped", async () => {
  const { origin, seen } = await realServer();
  const { call } = await onPort({ spec: undefined, proxy: origin });
  await call("GET /x");
  expect([(await call("GET /x", { headers: { via: seen[0].headers.via } })).status, seen.length]).toEqual([508, 1]);
});

test("a target that fails gives 502, and one that is not a URL is refused", async () => {
  const { call } = await onPort({ spec: undefined, proxy: (await realServer()).origin });
  const response = await call("GET /cut");
  expect([response.status, await response.text()]).toEqual([502, expect.stringContaining("ECONNRESET")]);
  await expect(onPort({ proxy: "not a url" })).rejects.toThrow("must be an http or https URL");
});

test.each([
  ["/half", "ECONNRESET"],
  ["/huge", "over the limit of 64 MiB"],
])("a success whose body fails, as at %s, gives 502 but counts as applied", async (path, cause) => {
  const { call, last } = await onPort({ spec: undefined, proxy: (await realServer()).origin });
  const response = await call(`POST ${path}`);
  expect([response.status, await response.text(), last().applied]).toEqual([502, expect.stringContaining(cause), true]);
  expect((await call("GET /x")).status).toBe(201);
});
