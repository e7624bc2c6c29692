import { createClient, createFetch, createLimiter } from "@evenkeel/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import { baseUrl, fail, hang, reply, scripted } from "./support/script.js";

test("the global fetch is looked up at each call", async () => {
  const [api, resilient] = [createClient({ baseUrl }), createFetch()];
  vi.stubGlobal("fetch", async () => Response.json("late"));
  onTestFinished(() => void vi.unstubAllGlobals());
  expect([(await api.GET("/a")).data, await (await resilient(baseUrl)).json()]).toEqual(["late", "late"]);
});

test("createFetch can itself be the global fetch", async () => {
  const plain = vi.fn(reply(200));
  vi.stubGlobal("fetch", plain);
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal("fetch", createFetch());
  expect((await fetch(baseUrl)).status).toBe(200);
  expect(plain).toHaveBeenCalledTimes(1);
});

test("middleware runs once around all attempts, and can change both ends", async () => {
  const { api, run, seen } = scripted([503, reply(200, {}, ")]}[1]")]);
  const middleware = {
    onRequest: vi.fn(({ request, schemaPath }) => void request.headers.set("x-path", `${schemaPath} ${request.tag}`)),
    onResponse: async ({ response }) => new Response((await response.text()).slice(3)),
  };
  api.use(middleware);
  const result = await run(api.PUT("/a/{id}", { params: { path: { id: 1 } }, body: { n: 1 }, tag: "t" }));
  expect(result).toMatchObject({ data: [1], attempts: 2 });
  expect(seen.map(({ headers, body }) => headers.get("x-path") + body)).toEqual(Array(2).fill('/a/{id} t{"n":1}'));
  api.eject(middleware);
  expect((await run(api.GET("/a"))).error.kind).toBe("invalid_response");
  expect(middleware.onRequest).toHaveBeenCalledTimes(1);
});

test.each([
  ["passes a failure on", [500], { onResponse() {} }, { error: { kind: "server", applied: "unknown" } }],
  [
    "passes a lost reply on",
    [fail("ECONNRESET")],
    { onError() {} },
    { error: { kind: "network", applied: "unknown" } },
  ],
  ["passes bad JSON on", [reply(200, {}, "<p>")], { onResponse() {} }, { error: { kind: "invalid_response" } }],
  ["recovers", [fail("ECONNRESET")], { onError: () => Response.json(1) }, { data: 1, attempts: 1 }],
  ["answers", [500], { onRequest: () => Response.json(1) }, { data: 1, attempts: 0 }],
  ["refuses", [200], { onRequest: reply(403) }, { error: { kind: "forbidden", applied: "no" } }],
  ["spoils a success", [200], { onResponse: reply(422) }, { error: { kind: "validation", applied: "unknown" } }],
  ["hides a doubt", [500], { onResponse: reply(400) }, { error: { kind: "bad_request", applied: "unknown" } }],
])("middleware that %s", async (_name, steps, middleware, expected) => {
  const { api, run } = scripted(steps);
  expect(await run(api.POST("/a", { middleware: [middleware] }))).toMatchObject(expected);
});

test.each([[[]], [[{ onResponse() {} }]]])("parseAs and parseJson work", async (middleware) => {
  const parseJson = (text) => JSON.parse(text.replace(/\d{16,}/g, '"$&"'));
  const { api, run, seen } = scripted([reply(200, {}, "[9007199254740993]")], { parseJson });
  const get = async (parseAs) => (await run(api.GET("/a", { parseAs, middleware }))).data;
  for (const parseAs of ["text", "blob", "arrayBuffer", "stream"]) {
    expect(await new Response(await get(parseAs)).text()).toBe("[9007199254740993]");
  }
  await run(api.GET("/a", { params: { query: { after: (await get("json"))[0] } } }));
  expect(seen.at(-1).url).toBe(`${baseUrl}/a?after=9007199254740993`);
});

test("serializers, default headers and request() work as in openapi-fetch", async () => {
  const options = { querySerializer: { array: { style: "pipeDelimited", explode: false } }, headers: { "x-a": "1" } };
  const { api, run, seen } = scripted([200], options);
  await run(api.request("post", "/a", { params: { query: { n: [1, 2] } }, body: 4, bodySerializer: (n) => `n=${n}` }));
  expect(seen[0]).toMatchObject({ method: "POST", url: `${baseUrl}/a?n=1|2`, body: "n=4" });
  expect(seen[0].headers.get("x-a")).toBe("1");
});

test("a path parameter cannot climb out of its place", async () => {
  const { api, seen } = scripted([200]);
  await expect(api.DELETE("/a/{id}", { params: { path: { id: ".." } } })).rejects.toThrow("path parameter id");
  expect(seen).toEqual([]);
});

test("events tell the story of a call, and a listener that throws changes nothing", async () => {
  const { api, run, events } = scripted([reply(429, { "retry-after": "1", "x-ratelimit-remaining": "5" }), 200]);
  await run(api.GET("/a/{id}", { params: { path: { id: 1 } } }));
  expect(events).toMatchObject([
    { type: "attempt", attempt: 1, method: "GET", url: `${baseUrl}/a/1`, route: "/a/{id}" },
    { type: "limits", limits: [{ remaining: 5 }] },
    { type: "response", status: 429, kind: "rate_limited" },
    { type: "retry", reason: "retry-after", delayMs: 1000 },
    { type: "attempt", attempt: 2 },
    { type: "response", status: 200 },
    { type: "settled", durationMs: 1000 },
  ]);
  const faulty = scripted([200], { onEvent: () => JSON.parse("") });
  expect((await faulty.run(faulty.api.POST("/a"))).data).toEqual({});
});

test("createFetch resolves with the last reply, and rejects only where there is none", async () => {
  const { fetch, run, seen } = scripted([500, reply(422, {}, "bad"), fail("ECONNRESET"), hang], { token: "t" });
  const response = await run(fetch(`${baseUrl}/a`, { method: "put", body: "x" }));
  expect([response.status, await response.text(), response.headers.get("x-evenkeel-applied")]).toEqual([
    422,
    "bad",
    "unknown",
  ]);
  await expect(run(fetch(new URL(baseUrl), { method: "POST" }))).rejects.toMatchObject({ applied: "unknown" });
  const controller = new AbortController();
  const call = fetch(new Request("https://other.test", { signal: controller.signal }));
  await vi.waitUntil(() => seen.length === 4, { interval: 1 });
  controller.abort("bored");
  await expect(call).rejects.toBe("bored");
  expect(seen.map(({ headers }) => headers.has("authorization"))).toEqual([true, true, true, false]);
});

test("createFetch finds an operation by its path, and gives what reconcile found", async () => {
  const { fetch, run } = scripted([500, 200, 500], { operations: { "POST /a/{id}": { repeat: "safe" } } });
  expect((await run(fetch("/a/1", { method: "POST" }))).status).toBe(200);
  expect(await (await run(fetch("/b", { method: "POST", reconcile: () => ({ id: 1 }) }))).json()).toEqual({ id: 1 });
});

test.each([
  [{ baseUrl: undefined }, "baseUrl must be a URL"],
  [{ baseUrl: "api.test" }, "baseUrl must be a URL"],
  [{ baseUrl: "https://me:hunter2@api.test" }, /^(?!.*hunter2).*baseUrl/],
  [{ token: "hunter2\nx" }, /^(?!.*hunter2).*token/],
  [{ timeout: 5000 }, "timeout must be an object with any of attemptMs, totalMs, not 5000"],
  [{ retry: { maxRetries: 3 } }, /one of maxAttempts.*"maxRetries"/],
  [{ retry: { maxAttempts: 0 } }, "retry.maxAttempts must be a number, 1 or more, not 0"],
  [{ retry: { baseDelayMs: Number.NaN } }, "retry.baseDelayMs"],
  [{ auth: { type: "apiKey" } }, "auth must be"],
  [{ operations: { createPet: {} } }, "a route such as"],
  [{ limiter: { limits: [] } }, "createLimiter()"],
  [{ limits: [] }, "createLimiter({ limits })"],
])("refuses the option %o", (options, message) => {
  expect(() => createClient({ baseUrl, ...options })).toThrow(message);
});

test.each([
  { repeat: true },
  { idempotencyKey: "" },
  { cost: -1 },
  { priority: "high" },
  { timeout: { totalMs: "1" } },
])("refuses the call option %o before anything is sent", async (options) => {
  const { api, seen } = scripted([200]);
  await expect(api.POST("/a", options)).rejects.toThrow(Object.keys(options)[0]);
  expect(seen).toEqual([]);
});

test.each([
  [{ limits: [{ type: "token", limit: 1 }] }, "limits[0].type must be one of bucket"],
  [{ limits: [{ type: "window", limit: 0 }] }, "limits[0].limit must be a number above 0"],
  [{ limits: [{ type: "window", limit: 1, interval: 5 }] }, '"interval"'],
  [{ limits: [{ type: "window", limit: 1, match: "createPet" }] }, "limits[0].match"],
  [{ limit: 5 }, '"limit"'],
])("refuses the limiter option %o", (options, message) => {
  expect(() => createLimiter(options)).toThrow(message);
});
