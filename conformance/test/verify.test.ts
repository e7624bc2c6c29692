import { readFileSync, writeFileSync } from "node:fs";
import { describeCoverage, verify } from "@evenkeel/conformance/verify";
import { createMock, startMock } from "@evenkeel/mock-server";
import { celigoApi } from "@evenkeel/spec/celigo";
import { describe, expect, onTestFinished, test } from "vitest";
import { evenkeel, temporaryFolder } from "../../test/support/command.js";

const json = (schema, more = {}) => ({ description: "", content: { "application/json": { schema } }, ...more });
const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const Pet = object({ id: { type: "integer" }, name: { type: "string" } });
Pet.properties.password = { type: "string", writeOnly: true };
const error = json(object({ message: { type: "string" } }));
const id = { name: "petId", in: "path", required: true, schema: { type: "integer" } };
const total = { headers: { "X-Total": { required: true, schema: { type: "integer" } } } };
const spec = {
  openapi: "3.1.0",
  info: { title: "Pets", version: "1" },
  servers: [{ url: "https://pets.invalid/v2" }],
  security: [{ api_key: [] }],
  components: { securitySchemes: { api_key: { type: "apiKey", in: "query", name: "key" } } },
  paths: {
    "/pets/{petId}": {
      parameters: [id],
      get: { operationId: "getPet", responses: { 200: json(Pet), 404: error } },
      delete: { responses: { 204: { description: "" } } },
    },
    "/pets": { get: { responses: { 200: json(object({ pets: { type: "array", items: Pet } }), total), 401: error } } },
    "/owners/{owner}": { get: { responses: { 200: json({}) } } },
    "/logout": { get: { "x-evenkeel-repeat": "unsafe", responses: { 200: json({}) } } },
  },
};

const rex = { id: 41, name: "Rex" };
const list = (pets, headers = { "x-total": "1" }) => Response.json({ pets }, { headers });

/** Verifies a server that keeps to the document, but for the routes in `altered`. */
async function against(altered = {}, options = {}) {
  const routes = {
    "/v2/pets": () => list([rex]),
    "/v2/pets/41": () => Response.json(rex),
    unknown: () => Response.json({ message: "No such pet" }, { status: 404 }),
    anonymous: () => Response.json({ message: "Who?" }, { status: 401 }),
    ...altered,
  };
  const requests = [];
  async function fetch(request) {
    const url = new URL(request.url);
    requests.push(`${request.method} ${url.origin}${url.pathname}`);
    return (url.searchParams.get("key") === "s3cret" ? (routes[url.pathname] ?? routes.unknown) : routes.anonymous)();
  }
  const result = await verify({ spec, url: "http://127.0.0.1:1", token: "s3cret", rate: 10_000, fetch, ...options });
  const drifts = result.operations.flatMap(({ drifts }) => drifts.map((d) => [d.aspect, d.operation, d.field]));
  return { ...result, requests, drifts, outcomes: result.operations.map(({ outcome }) => outcome) };
}

test("a faithful server passes, on reads alone, with ids from its own lists", async () => {
  const result = await against();
  expect(result).toMatchObject({ ok: true, outcomes: ["matched", "matched", "not-tried"] });
  expect(result.invariants.map(({ status }) => status)).toEqual(["held", "held", "held", "held"]);
  expect(result.requests).toEqual(
    ["", "", "/41", "/2147483647"].map((rest) => `GET http://127.0.0.1:1/v2/pets${rest}`),
  );
  expect(result.writes).toEqual(["DELETE /pets/{petId}", "GET /logout"]);
  expect(describeCoverage(result)).toContain("no value was found for the parameter owner\n  GET /owners/{owner}");
});

describe("each drift is named by operation and field", () => {
  const [all, one] = ["GET /pets", "GET /pets/{petId}"];
  const broken = { headers: { "content-type": "application/json" } };
  test.each([
    [
      "a wrong type, once for all items",
      { "/v2/pets": () => list([rex, { id: 1, name: 1 }, { id: 2, name: 2 }]) },
      ["body", all, "pets.*.name"],
    ],
    ["a missing field", { "/v2/pets/41": () => Response.json({ id: 41 }) }, ["body", one, "name"]],
    [
      "a leaked field",
      { "/v2/pets/41": () => Response.json({ ...rex, password: "s3cret" }) },
      ["body", one, "password"],
    ],
    ["broken JSON", { "/v2/pets/41": () => new Response("{s3cret", broken) }, ["body", one, undefined]],
    ["a missing header", { "/v2/pets": () => list([rex], {}) }, ["headers", all, "X-Total"]],
    ["a wrong header", { "/v2/pets": () => list([rex], { "x-total": "many" }) }, ["headers", all, "X-Total"]],
    ["a media type", { "/v2/pets/41": () => new Response("<p>") }, ["headers", one, "Content-Type"]],
    ["a status", { "/v2/pets/41": () => Response.json(rex, { status: 202 }) }, ["status", one, undefined]],
    ["a redirect", { "/v2/pets/41": () => Response.redirect("http://127.0.0.1:1/x") }, ["status", one, undefined]],
    ["a failure", { "/v2/pets/41": () => new Response("", { status: 501 }) }, ["status", one, undefined]],
    [
      "a 404's shape",
      { unknown: () => Response.json({ error: "x" }, { status: 404 }) },
      ["error-shape", one, "message"],
    ],
    ["a 401's shape", { anonymous: () => Response.json({}, { status: 401 }) }, ["error-shape", all, "message"]],
  ])("%s", async (_, altered, drift) => {
    const result = await against(altered);
    expect([result.ok, result.drifts]).toEqual([false, [drift]]);
    expect(JSON.stringify(result)).not.toContain("s3cret");
  });
});

test("an operation that is gone is a drift, though a default response covers its 404", async () => {
  const paths = { "/cats": { get: { responses: { 200: json({}), default: error } } } };
  expect((await against({}, { spec: { ...spec, paths } })).drifts).toEqual([["status", "GET /cats", undefined]]);
});

test("a run that proves nothing does not pass", async () => {
  const kinds = async (...args) => {
    const result = await against(...args);
    expect(result.ok).toBe(false);
    expect(JSON.stringify(result)).not.toContain("s3cret");
    return result.problems.map(({ kind }) => kind);
  };
  expect(await kinds({}, { token: "expired" })).toEqual(["unauthorized"]);
  expect(await kinds({}, { only: ["/owners/*"] })).toEqual(["nothing-tried"]);
  expect(await kinds({ "/v2/pets": () => Promise.reject(new TypeError("fetch failed")) })).toEqual(["unreachable"]);
});

test("it stops when the quota is spent for longer than it can wait", async () => {
  const result = await against({
    "/v2/pets": () => new Response("", { status: 429, headers: { "retry-after": "3600" } }),
  });
  expect([result.ok, result.problems[0].kind, result.requests.length]).toEqual([false, "rate-limited", 1]);
});

test("given values, patterns and credentials are used, and mistakes in them are refused", async () => {
  const options = {
    token: undefined,
    credentials: { API_KEY: "s3cret" },
    params: { owner: "a/b" },
    skip: ["getPet", "GET /pets"],
  };
  const result = await against({ "/api/owners/a%2Fb": () => Response.json({}) }, { ...options, basePath: "/api" });
  expect(result).toMatchObject({ ok: true, outcomes: ["matched"] });
  await expect(against({}, { only: ["/cats*"] })).rejects.toThrow("fits no operation");
  await expect(against({}, { params: { ownr: "a" } })).rejects.toThrow("named ownr");
  await expect(against({}, { url: "localhost:3000" })).rejects.toThrow("The URL must be");
  await expect(against({}, { token: "a\nb" })).rejects.toThrow("line break");
});

test("it passes the twin", async () => {
  const twin = await createMock({ scenario: "sample" });
  onTestFinished(() => twin.close());
  const result = await verify({ spec: celigoApi().document, url: twin.url, fetch: twin.fetch, rate: 10_000 });
  expect([result.ok, result.invariants.flatMap(({ violations }) => violations)]).toEqual([true, []]);
  expect(result.operations).toContainEqual(
    expect.objectContaining({ operation: "GET /v1/flows/{_id}", outcome: "matched" }),
  );
  expect(new Set(twin.journal().entries.map(({ method }) => method))).toEqual(new Set(["GET"]));
});

test("the command keeps to a limit, names the drift, and writes its reports", async () => {
  const cwd = temporaryFolder();
  writeFileSync(`${cwd}/pets.json`, JSON.stringify(spec));
  const limits = [{ type: "window", limit: 3, intervalMs: 1000, headers: "ietf" }];
  const faults = [{ match: "getPet", sequence: [{ status: 200, body: { id: "7", name: "<Rex>" } }] }];
  const mock = await startMock({ spec, port: 0, scenario: { limits, faults } });
  onTestFinished(() => mock.close());

  const args = [
    "verify",
    "pets.json",
    "--url",
    mock.url,
    "--json",
    "out.json",
    "--junit",
    "out.xml",
    "--html",
    "out.html",
  ];
  const { code, stdout } = await evenkeel(args, { cwd, env: { EVENKEEL_TOKEN_API_KEY: "s3cret" } });
  expect([code, stdout]).toEqual([1, expect.stringContaining("GET /pets/{petId} answered 200: id must be integer.")]);
  expect(JSON.parse(readFileSync(`${cwd}/out.json`, "utf8")).invariants[2]).toMatchObject({
    name: "body",
    status: "violated",
  });
  expect(readFileSync(`${cwd}/out.xml`, "utf8")).toMatch(/name="body">\s*<failure[^>]*id must be integer/);
  expect(readFileSync(`${cwd}/out.html`, "utf8")).toContain("id must be integer");
  expect(mock.journal().entries.filter(({ status }) => status === 429)).toEqual([]);
  expect(await evenkeel(["verify", "pets.json"], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--url"),
  });
});
