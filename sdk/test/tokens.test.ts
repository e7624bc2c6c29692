import { expect, test, vi } from "vitest";
import { delayed, hang, reply, scripted } from "./support/script.js";

const sentTokens = (seen) => seen.map(({ headers }) => headers.get("authorization"));

function counting() {
  let issued = 0;
  return vi.fn(async () => `t${++issued}`);
}

test("25 calls share one refresh, even one whose 401 comes late", async () => {
  const check = (request) => reply(request.headers.get("authorization") === "Bearer t2" ? 200 : 401)();
  const token = counting();
  const { api, run } = scripted([delayed(5000, check), delayed(10, check)], { token });
  const results = await run(Promise.all(Array.from({ length: 25 }, () => api.PUT("/a", { body: {} }))));
  expect(results.map(({ data, attempts }) => [data, attempts])).toEqual(Array(25).fill([{}, 2]));
  expect(token).toHaveBeenCalledTimes(2);
});

test("a call replays once at most, and only with a token that differs", async () => {
  const fresh = scripted([401], { token: counting() });
  expect((await fresh.run(fresh.api.POST("/a"))).error).toMatchObject({ kind: "unauthorized", applied: "no" });
  expect(sentTokens(fresh.seen)).toEqual(["Bearer t1", "Bearer t2"]);
  for (const token of ["same", () => "same"]) {
    const { api, run } = scripted([401], { token });
    expect((await run(api.GET("/a"))).attempts).toBe(1);
  }
});

test.each([
  ["throws", () => Promise.reject(new Error("vault is sealed")), "unauthorized"],
  ["hangs", hang, "timeout"],
])("a token function that %s fails that call only", async (_name, first, kind) => {
  const { api, run, seen } = scripted([200], { token: vi.fn(() => "good").mockImplementationOnce(first) });
  expect((await run(api.POST("/a"))).error).toMatchObject({ kind, attempts: 0, applied: "no" });
  await run(api.POST("/a"));
  expect(sentTokens(seen)).toEqual(["Bearer good"]);
});

test("a call's own header, or its operation, overrides the client's token", async () => {
  const { api, run, seen } = scripted([200], { token: " mine\n", operations: { "GET /open": { auth: false } } });
  await run(api.GET("/a"));
  await run(api.GET("/a", { headers: { Authorization: "Bearer other" } }));
  await run(api.GET("/open"));
  expect(sentTokens(seen)).toEqual(["Bearer mine", "Bearer other", null]);
});

test.each([
  [{ type: "basic" }, ({ headers }) => headers.get("authorization"), `Basic ${btoa("a:b c")}`],
  [{ type: "apiKey", in: "header", name: "X-Key" }, ({ headers }) => headers.get("x-key"), "a:b c"],
  [{ type: "apiKey", in: "cookie", name: "key" }, ({ headers }) => headers.get("cookie"), "n=1; key=a:b c"],
  [{ type: "apiKey", in: "query", name: "key" }, ({ url }) => url, "https://api.test/a?n=1&key=a%3Ab%20c"],
])("%o travels once in each attempt", async (auth, read, expected) => {
  const { api, run, seen } = scripted([500, 200], { token: "a:b c", auth });
  await run(api.GET("/a", { params: { query: { n: 1 } }, headers: { cookie: "n=1" } }));
  expect(seen.map(read)).toEqual([expected, expected]);
});

const token = "c2VjcmV0/dG9r+ZW4==";

test.each([
  ["PHP", String.raw`c2VjcmV0\/dG9r+ZW4==`],
  [".NET", String.raw`c2VjcmV0/dG9r\u002BZW4==`],
  ["a URL", encodeURIComponent(token)],
])("a token that is echoed as %s escapes it is masked", async (_name, echo) => {
  const { api, run } = scripted([reply(401, {}, `{"message":"bad ${echo}"}`)], { token });
  const { error } = await run(api.GET("/pets"));
  expect([error.body, error.errors]).toEqual([{ message: "bad [redacted]" }, [{ message: "bad [redacted]" }]]);
});

test("a token is masked before a long cause is cut short", async () => {
  const fetch = () => Promise.reject(new Error(`${"x".repeat(285)}${token}`));
  const { api, run } = scripted([], { token, fetch, retry: false });
  expect((await run(api.GET("/pets"))).error.message).toContain("x[redacted]");
});

test("the repeat after a 401 keeps to its Retry-After", async () => {
  const play = async (seconds) => {
    const tokens = ["old", "new"];
    const steps = [reply(401, { "retry-after": seconds }), 200];
    const { api, run, seen, times } = scripted(steps, { token: () => tokens.shift() });
    return [(await run(api.POST("/pets"))).error?.retryAfterMs, times(), sentTokens(seen).at(-1)];
  };
  expect(await play("3")).toEqual([undefined, [0, 3000], "Bearer new"]);
  expect(await play("150")).toEqual([150_000, [0], "Bearer old"]);
});

test.each(["pets", ".other.test/pets"])("the path %s, with no slash, stays on the API's host", async (path) => {
  const { api, run, seen } = scripted([200], { token });
  await run(api.GET(path));
  expect(seen[0].url).toBe(`https://api.test/${path}`);
});
