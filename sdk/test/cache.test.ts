import { createVirtualClock } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { createClient, createLimiter } from "@evenkeel/sdk";
import { withCache } from "@evenkeel/sdk/cache";
import { createCeligo } from "@evenkeel/sdk/celigo";
import Keyv from "keyv";
import { expect, test, vi } from "vitest";
import { seeded } from "./support/load.js";
import { baseUrl, fail, hang, quick, reply, serve } from "./support/script.js";

/** A server that holds a version, which each write raises. `next` replaces its answer to the coming requests. */
function setUp(cacheOptions = {}, options = {}) {
  const clock = createVirtualClock();
  const server = { version: 1, seen: [], next: [], headers: {} };
  async function fetch(request) {
    server.seen.push(request);
    if (request.method !== "GET") server.version++;
    const etag = `"${server.version}"`;
    const body = { version: server.version, for: request.headers.get("authorization") };
    const isSame = request.headers.get("if-none-match") === etag;
    const usual = isSame ? reply(304, { etag }, null) : reply(200, { etag, ...server.headers }, body);
    return (server.next.shift() ?? usual)(usual);
  }
  const open = (own) =>
    withCache(
      createClient,
      { baseUrl, fetch, clock, token: "secret-a", ...options, ...own },
      { ttlMs: 1000, ...cacheOptions },
    );
  const api = open();
  const version = async (path = "/a", client = api) => (await client.cached.GET(path)).data.version;
  /** Holds back the next answer, as it is when the request arrives. */
  function holdNext() {
    const gate = {};
    gate.arrived = new Promise((arrive) => {
      server.next.push(
        (usual) =>
          new Promise((resolve) => {
            gate.open = (step = usual) => resolve(step());
            arrive();
          }),
      );
    });
    return gate;
  }
  return { api, open, server, clock, version, holdNext };
}

const sourceOf = ({ response }) => response.headers.get("x-evenkeel-cache");
// Each read that is under way, or waits for one that is, has one timer set.
const untilWaiting = (clock, reads) =>
  vi.waitFor(() => expect(clock.pending()).toBe(reads), { timeout: 10_000, interval: 5 });

test("a hit spends no permit, and gives each caller a copy of its own", async () => {
  const limiter = createLimiter({ limits: [{ type: "window", limit: 1, intervalMs: 3_600_000 }] });
  const { api, server } = setUp({}, { limiter });
  (await api.cached.GET("/a")).data.version = "changed";
  const hit = await api.cached.GET("/a");
  expect([hit.data.version, hit.attempts, sourceOf(hit), server.seen.length]).toEqual([1, 0, "hit", 1]);
});

test("after its time a reply is revalidated by its ETag, and is then fresh again", async () => {
  const { api, server, clock, version } = setUp();
  await version();
  await clock.advance(999);
  expect(sourceOf(await api.cached.GET("/a"))).toBe("hit");
  await clock.advance(1);
  const confirmed = await api.cached.GET("/a");
  expect([confirmed.data.version, confirmed.response.status, sourceOf(confirmed)]).toEqual([1, 200, "revalidated"]);
  server.version = 2;
  expect(await version()).toBe(1);
  await clock.advance(1000);
  expect([await version(), server.seen.length]).toEqual([2, 3]);
});

test("on a real socket, a revalidation does not forbid the 304", async () => {
  const { url } = await serve((response, _, { headers }) => {
    const isFresh = headers["if-none-match"] === '"1"' && !/no-cache/.test(headers["cache-control"]);
    response.writeHead(isFresh ? 304 : 200, { etag: '"1"' }).end(isFresh ? undefined : '"ü"');
  });
  const api = withCache(createClient, { baseUrl: url }, { ttlMs: 0 });
  await api.cached.GET("/a");
  const again = await api.cached.GET("/a");
  expect([again.data, sourceOf(again)]).toEqual(["ü", "revalidated"]);
});

test("only cached.GET reads from the cache, and the query and headers are part of the key", async () => {
  const { api, server, version } = setUp();
  await version();
  server.version = 2;
  const others = [
    api.GET("/a"),
    api.cached.GET("/a", { params: { query: { page: 2 } } }),
    api.cached.GET("/a", { headers: { "accept-language": "de" } }),
    api.cached.GET("/a", { cache: "no-store" }),
    api.cached.GET("/a", { headers: { traceparent: "any" } }),
  ];
  expect((await Promise.all(others)).map(({ data }) => data.version)).toEqual([2, 2, 2, 2, 1]);
});

test.each([
  ["no-store", reply(200, { "cache-control": "private, no-store" })],
  ["no-cache", reply(200, { "cache-control": "no-cache" })],
  ["Vary: *", reply(200, { vary: "*" })],
  ["a failure", reply(404)],
  ["what is not JSON", reply(200, {}, "<html>")],
  ["what is not text", () => new Response(new Uint8Array([255, 254]))],
  ["over 4 MiB", reply(200, {}, { text: "x".repeat(2 ** 22) })],
])("%s is not served again", async (_, step) => {
  const { api, server, version } = setUp();
  server.next.push(step);
  await api.cached.GET("/a");
  expect(await version()).toBe(1);
});

test("reads that come together share one request, or its failure", async () => {
  const { api, server, clock, holdNext } = setUp();
  for (const [path, step, expected] of [
    ["/a", undefined, { data: { version: 1 } }],
    ["/b", reply(404), { error: { kind: "not_found" } }],
  ]) {
    const gate = holdNext();
    const reads = Promise.all(Array.from({ length: 30 }, () => api.cached.GET(path)));
    await gate.arrived;
    await untilWaiting(clock, 30);
    gate.open(step);
    expect(await reads).toMatchObject(Array(30).fill(expected));
  }
  expect(server.seen.length).toBe(2);
});

test("one caller's abort or deadline does not fail the others", async () => {
  const { api, server, clock, holdNext } = setUp();
  const [first, second] = [new AbortController(), new AbortController()];
  const gate = holdNext();
  const leader = api.cached.GET("/a", { signal: first.signal });
  await gate.arrived;
  const leaver = api.cached.GET("/a", { signal: second.signal });
  const hasty = api.cached.GET("/a", { timeout: { totalMs: 5000 } });
  const patient = [api.cached.GET("/a"), api.cached.GET("/a")];
  await untilWaiting(clock, 5);
  second.abort();
  expect((await leaver).error.kind).toBe("aborted");
  await clock.advance(5001);
  expect((await hasty).error).toMatchObject({ kind: "timeout", attempts: 0 });
  first.abort();
  expect((await leader).error.kind).toBe("aborted");
  expect(await Promise.all(patient)).toMatchObject(Array(2).fill({ data: { version: 1 } }));
  expect(server.seen.length).toBe(2);
});

test("credentials are kept apart, however they travel, and none is stored", async () => {
  const store = new Keyv();
  const { api, open, server } = setUp({ store });
  const tokens = ["secret-b", "secret-c"];
  const refreshing = open({ token: () => tokens.shift() });
  const byMiddleware = open({ token: undefined });
  let user = "secret-d";
  byMiddleware.use({ onRequest: ({ request }) => void request.headers.set("authorization", user) });
  const owner = async (client) => (await client.cached.GET("/a")).data.for;
  expect([await owner(api), await owner(refreshing), await owner(refreshing), await owner(byMiddleware)]).toEqual([
    "Bearer secret-a",
    "Bearer secret-b",
    "Bearer secret-b",
    "secret-d",
  ]);
  expect(server.seen.length).toBe(3);
  server.next.push(reply(401));
  await refreshing.GET("/other");
  user = "secret-e";
  expect([await owner(refreshing), await owner(byMiddleware)]).toEqual(["Bearer secret-c", "secret-e"]);

  await store.clear();
  server.next.push(reply(200, { "set-cookie": "session=secret-f" }));
  await open({ auth: { type: "apiKey", in: "query", name: "key" } }).cached.GET("/a");
  expect(store.store.size).toBe(2);
  expect(JSON.stringify([...store.store])).not.toContain("secret");
});

test("a write clears its group, for every client of the store", async () => {
  const { api, open, server, version } = setUp({ store: new Keyv(), groupOf: (url) => url.pathname.split("/")[1] });
  const other = open();
  await Promise.all([version("/a/1"), version("/b")]);
  expect([await version("/a/1", other), server.seen.length]).toEqual([1, 2]);
  await api.POST("/a");
  expect([await version("/a/1"), await version("/b")]).toEqual([2, 1]);
  await api.DELETE("/b/1");
  await vi.waitFor(async () => expect(await version("/b", other)).toBe(3));
  server.version = 9;
  expect([await api.cached.clear(`${baseUrl}/b`), await version("/b")]).toEqual([true, 9]);
});

test("a read that raced a write is neither kept nor shared with later reads", async () => {
  const { api, version, holdNext } = setUp();
  const gate = holdNext();
  const slow = version();
  await gate.arrived;
  await api.PUT("/a");
  expect(await version()).toBe(2);
  gate.open();
  expect([await slow, await version()]).toEqual([1, 2]);
});

test("while a write is in doubt, even a look through the cache sees the server", async () => {
  const { api, server, version } = setUp({ groupOf: (url) => url.pathname }, { clock: undefined, ...quick });
  await version("/search");
  server.next.push(fail("ECONNRESET"));
  const reconcile = async () => (await version("/search")) > 1 || undefined;
  expect(await api.POST("/orders", { reconcile })).toMatchObject({ reconciled: true, attempts: 1 });
});

test("a write that ends in doubt has settleMs to land before reads are kept again", async () => {
  const { api, server, clock, version } = setUp({ ttlMs: 60_000 });
  await version();
  server.next.push(reply(504));
  expect((await api.POST("/a")).error.applied).toBe("unknown");
  expect(await version()).toBe(2);
  server.version = 3;
  await clock.advance(1000);
  expect(await version()).toBe(3);
  expect(sourceOf(await api.cached.GET("/a"))).toBe("hit");
});

test("Celigo's update reads the server, and clears the cache", async () => {
  const mock = await createMock();
  const options = { baseUrl: mock.url, fetch: mock.fetch, token: "t" };
  const celigo = withCache(createCeligo, options, { ttlMs: 60_000 });
  const { _id } = await celigo.scripts.create({ name: "a" });
  const name = async () => (await celigo.cached.GET("/v1/scripts/{_id}", { params: { path: { _id } } })).data.name;
  const append = (client, text) => client.scripts.update(_id, (script) => ({ ...script, name: script.name + text }));
  await name();
  await append(createCeligo(options), "b");
  expect(await name()).toBe("a");
  await append(celigo, "c");
  expect(await name()).toBe("abc");
  expect(mock.journal().entries.filter(({ status }) => status === 409)).toEqual([]);
  await mock.close();
});

test("memory keeps the replies that were used last", async () => {
  const { server, version } = setUp({ maxEntries: 2 });
  for (const path of ["/a", "/b", "/a", "/c"]) await version(path);
  server.version = 2;
  expect([await version("/a"), await version("/c"), await version("/b")]).toEqual([1, 1, 2]);
});

test("a store that fails or hangs costs hits, never a call or a clearing", async () => {
  const store = new Map();
  const onStoreError = vi.fn();
  const { api, version } = setUp({ store, onStoreError });
  await version();
  const set = vi.spyOn(store, "set").mockRejectedValue(new Error("down"));
  await api.PUT("/a");
  expect(await version()).toBe(2);
  set.mockRestore();
  expect(await version()).toBe(2);
  expect(onStoreError).toHaveBeenCalledWith(new Error("down"));
  vi.spyOn(store, "get").mockImplementation(hang);
  expect(await version()).toBe(2);
});

test("a damaged entry is a miss", async () => {
  const store = new Map();
  const { server, version } = setUp({ store });
  await version();
  const [key, text] = [...store].at(-1);
  const random = seeded(3);
  const junk = [null, 7, {}, [["a b"]], [["a", "b\nc"]]];
  for (let round = 0; round < 40; round++) {
    const fields = Object.keys(JSON.parse(text)).filter((name) => name !== "headers" || round % 5 > 2);
    const field = fields[Math.floor(random() * fields.length)];
    const changed = JSON.stringify({ ...JSON.parse(text), [field]: junk[round % 5] });
    store.set(key, round % 2 ? changed : text.slice(0, random() * text.length));
    expect(await version()).toBe(++server.version - 1);
  }
});

test("bad options name their cause", () => {
  expect(() => withCache(createClient({ baseUrl }), { ttlMs: 1 })).toThrow(/withCache\(createClient, options/);
  expect(() => setUp({ ttlMs: undefined })).toThrow(/ttlMs must be/);
  expect(() => setUp({ store: "redis://" })).toThrow(/store must be a Keyv/);
});
