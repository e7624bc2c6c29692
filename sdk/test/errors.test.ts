import { inspect } from "node:util";
import { EvenkeelError, isEvenkeelError, unwrap } from "@evenkeel/sdk";
import { describe, expect, test } from "vitest";
import { reply, scripted } from "./support/script.js";

async function errorOf(step, options = {}) {
  const { api, run } = scripted([step], { retry: false, ...options });
  return (await run(api.GET("/pets"))).error;
}

test.each([
  [400, "bad_request", false],
  [401, "unauthorized", false],
  [403, "forbidden", false],
  [404, "not_found", false],
  [408, "timeout", true],
  [409, "conflict", false],
  [412, "conflict", false],
  [415, "bad_request", false],
  [422, "validation", false],
  [429, "rate_limited", true],
  [500, "server", true],
  [501, "server", false],
  [529, "server", true],
])("%i is %s, whatever the body says", async (status, kind, transient) => {
  const error = await errorOf(reply(status, { "x-request-id": "r1" }, { status: 200, code: "rate_limited" }));
  expect(error).toBeInstanceOf(EvenkeelError);
  expect(error).toMatchObject({ kind, status, transient, requestId: "r1", attempts: 1, applied: "no" });
});

const qty = { message: "too low", field: "qty" };
test.each([
  ["Celigo", { errors: [{ code: "invalid_field", ...qty }] }, [{ code: "invalid_field", ...qty }]],
  ["RFC 9457", { type: "about:blank", title: "Bad", status: 422, detail: "No" }, [{ message: "No" }]],
  ["RFC 9457, wrong types", { type: "/probs/x", title: "Bad", detail: 7 }, [{ code: "/probs/x", message: "Bad" }]],
  ["RFC 9457, a list", { title: "Bad", errors: [{ detail: "too low", pointer: "#/qty" }] }, [qty]],
  [
    "JSON:API",
    {
      errors: [
        { status: "422", code: "7", title: "x", detail: "too low", source: { pointer: "/data/attributes/qty" } },
      ],
    },
    [{ code: "7", ...qty }],
  ],
  [
    "GitHub",
    { message: "Validation Failed", errors: [{ resource: "Issue", field: "title", code: "missing" }, "locked"] },
    [{ code: "missing", message: "missing", field: "title" }, { message: "locked" }],
  ],
  ["GitHub, plain", { message: "Not Found", status: "404" }, [{ message: "Not Found" }]],
  ["Stripe", { error: { type: "card_error", code: "c", message: "too low", param: "qty" } }, [{ code: "c", ...qty }]],
  ["OpenAI", { error: { message: "No", type: "t", param: null, code: null } }, [{ code: "t", message: "No" }]],
  ["Anthropic", { type: "error", error: { type: "t", message: "No" } }, [{ code: "t", message: "No" }]],
  ["Google", { error: { code: 429, message: "No", status: "SPENT" } }, [{ code: "SPENT", message: "No" }]],
  [
    "Google, fields",
    { error: { code: 400, message: "No", details: [{ fieldViolations: [{ field: "qty", description: "too low" }] }] } },
    [qty],
  ],
  ["OAuth", { error: "invalid_grant", error_description: "No" }, [{ code: "invalid_grant", message: "No" }]],
  [
    "FastAPI",
    { detail: [{ loc: ["body", "items", 0], msg: "No", type: "missing" }] },
    [{ code: "missing", message: "No", field: "items.0" }],
  ],
  ["FastAPI, plain", { detail: "No" }, [{ message: "No" }]],
  [
    "Fastify",
    { statusCode: 400, code: "FST_ERR_VALIDATION", error: "Bad Request", message: "body/qty must be >= 1" },
    [{ code: "FST_ERR_VALIDATION", message: "body/qty must be >= 1", field: "qty" }],
  ],
  ["Laravel", { message: "Invalid", errors: { qty: ["too low"] } }, [qty]],
  ["Rails", { qty: ["too low"], base: ["No"] }, [qty, { message: "No" }]],
  [
    "Rails, a field named like an envelope",
    { detail: ["No"], qty: ["too low"] },
    [{ message: "No", field: "detail" }, qty],
  ],
  ["Salesforce", [{ message: "No", errorCode: "E" }], [{ code: "E", message: "No" }]],
  ["HTML", "<html><title>Bad Gateway</title><p>nginx</html>", [{ message: "Bad Gateway" }]],
  ["text", "slow down\n", [{ message: "slow down" }]],
  ["broken JSON", '{"errors": [', [{ message: '{"errors": [' }]],
])("reads the envelope of %s", async (_name, body, errors) => {
  const error = await errorOf(reply(422, {}, body));
  expect(error.errors).toEqual(errors);
  expect(error.body).toEqual(body);
});

test("an empty body still gives an error", async () => {
  expect(await errorOf(reply(502, {}, null))).toMatchObject({ kind: "server", errors: [], body: undefined });
});

test("a huge page is retried by its status, and only its start is kept", async () => {
  const { api, run } = scripted([reply(502, {}, `<html>${"x".repeat(3_000_000)}`)]);
  const { error } = await run(api.GET("/pets"));
  expect(error).toMatchObject({ kind: "server", attempts: 4 });
  expect(error.body).toMatch(/^<html>x{4090}$/);
  expect(error.message.length).toBeLessThan(400);
});

test("the message says what was tried, how often, why it stopped and what to do", async () => {
  expect((await errorOf(503, { retry: {} })).message).toBe(
    "GET https://api.test/pets failed with 503 server after 5 attempts. Stopped: retry.maxAttempts is reached. Try again later.",
  );
  expect((await errorOf(404)).message).toContain("hidden 403");
  expect((await errorOf(403)).message).toContain("wider scope");
  const error = await errorOf(reply(422, {}, { qty: ["too low", "odd"], sku: ["is\ntaken"] }));
  expect(error.message).toContain("qty: too low; qty: odd; sku: is taken");
  expect(error.fields).toEqual({ qty: ["too low", "odd"], sku: ["is\ntaken"] });
});

test("a 200 that is not JSON is an invalid response, retried only if it claims to be JSON", async () => {
  const page = await errorOf(reply(200, { "content-type": "text/html" }, "<p>Log in"), { retry: {} });
  expect(page).toMatchObject({ kind: "invalid_response", status: 200, attempts: 1, body: "<p>Log in" });
  const damaged = await errorOf(reply(200, { "content-type": "application/json" }, '{"a":'), { retry: {} });
  expect(damaged).toMatchObject({ kind: "invalid_response", attempts: 5 });
});

test("a reply over maxBodyBytes is refused, naming the way out", async () => {
  const error = await errorOf(reply(200, {}, "1".repeat(200)), { maxBodyBytes: 100, retry: {} });
  expect(error).toMatchObject({ kind: "invalid_response", attempts: 1, message: expect.stringContaining("stream") });
});

describe.each([
  { type: "bearer" },
  { type: "basic" },
  { type: "apiKey", in: "query", name: "key" },
  { type: "apiKey", in: "header", name: "x-key" },
  { type: "apiKey", in: "cookie", name: "key" },
])("with %o", (auth) => {
  const token = "user:s3cret/token";
  const echo = (request) => `${request.url} ${[...request.headers.values()].join(" ")}`;
  test.each([
    ["reply", (request) => Response.json({ message: echo(request) }, { status: 401 })],
    ["network error", (request) => Promise.reject(new Error("failed", { cause: new Error(echo(request)) }))],
  ])("a token echoed in a %s reaches no error or event", async (_name, step) => {
    const { api, run, events, seen } = scripted([step], { auth, token });
    const { error } = await run(api.GET("/pets", { params: { query: { password: "hunter2" } } }));
    const leak = new RegExp(`s3cret|${btoa(token).slice(0, 12)}`);
    expect(echo(seen[0])).toMatch(leak);
    expect(inspect([error, events], { depth: 9 }) + JSON.stringify([error, events])).not.toMatch(leak);
    expect(events[0].url).toBe("https://api.test/pets");
  });
});

test("unwrap gives the data or throws the error", async () => {
  const { api, run } = scripted([reply(200, {}, { id: 1 }), 404]);
  expect(unwrap(await run(api.GET("/a")))).toEqual({ id: 1 });
  const failed = await run(api.GET("/a"));
  expect(() => unwrap(failed)).toThrow(failed.error);
  expect(isEvenkeelError(failed.error)).toBe(true);
  expect(() => unwrap(Promise.resolve(failed))).toThrow("awaited");
});

test.each([
  ["NestJS", { message: ["a", "b"], error: "Bad Request", statusCode: 400 }, [{ message: "a" }, { message: "b" }]],
  ["GitLab", { message: { name: ["is taken"] } }, [{ field: "name", message: "is taken" }]],
  ["Jira", { errorMessages: ["a"], errors: {} }, [{ message: "a" }]],
  ["AWS", { Message: "a" }, [{ message: "a" }]],
  ["express-validator", { errors: [{ msg: "a", path: "email" }] }, [{ field: "email", message: "a" }]],
  ["Ajv", { errors: [{ message: "a", instancePath: "/lines/0" }] }, [{ field: "lines.0", message: "a" }]],
  ["Spring", { error: "Bad Request", path: "/pets" }, [{ message: "Bad Request" }]],
])("reads the envelope of %s", async (_name, body, errors) => {
  const { api, run } = scripted([reply(400, {}, body)]);
  expect((await run(api.POST("/pets"))).error.errors).toEqual(errors);
});
