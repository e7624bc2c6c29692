import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { createClient, createFetch } from "@evenkeel/sdk";
import { expect, test } from "vitest";
import { quick, serve } from "./support/script.js";

const clientOf = ({ url }, options = {}) => createClient({ baseUrl: url, ...quick, ...options });
const failsOnce = (response, count) => response.writeHead(count === 1 ? 503 : 200).end("{}");

function form() {
  const data = new FormData();
  data.set("file", new Blob(["content"]), "a.txt");
  return data;
}

test.each([
  ["JSON", () => ({ a: "content" }), "application/json"],
  ["a form", form, "multipart/form-data; boundary="],
  ["a Blob", () => new Blob(["content"], { type: "image/png" }), "image/png"],
  ["bytes", () => new TextEncoder().encode("content"), "application/octet-stream"],
  ["search parameters", () => new URLSearchParams({ a: "content" }), "application/x-www-form-urlencoded"],
  ["a stream from a function", () => () => new Blob(["content"]).stream(), "application/octet-stream"],
])("every attempt sends the same bytes for %s, with or without middleware", async (_name, make, type) => {
  for (const middleware of [[], [{ onRequest: ({ request }) => new Request(request) }]]) {
    const server = await serve(failsOnce);
    expect((await clientOf(server).PUT("/a", { body: make(), middleware })).attempts).toBe(2);
    const [first, second] = server.seen.map(({ headers, body }) => `${headers["content-type"]} ${body}`);
    expect(second).toBe(first);
    expect(first).toContain(type);
    expect(`${server.seen[0].body}`).toContain("content");
  }
});

test.each([
  ["web", () => new Blob(["content"]).stream()],
  ["Node", () => Readable.from([Buffer.from("content")])],
])("a %s stream is sent once, and its real failure is reported", async (_name, make) => {
  const server = await serve(failsOnce);
  const { error } = await clientOf(server).PUT("/a", { body: make() });
  expect(error).toMatchObject({ status: 503, attempts: 1, message: expect.stringContaining("only once") });
  expect(server.seen.map(({ body }) => `${body}`)).toEqual(["content"]);
});

test("a long upload is not kept in memory", async () => {
  const server = createServer((request, response) => request.resume().on("end", () => response.end("{}")));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const before = process.memoryUsage().arrayBuffers;
  let grownBytes = 0;
  let megabytes = 0;
  const body = new ReadableStream({
    pull(stream) {
      grownBytes = Math.max(grownBytes, process.memoryUsage().arrayBuffers - before);
      return megabytes++ < 600 ? stream.enqueue(new Uint8Array(2 ** 20)) : stream.close();
    },
  });
  const { data } = await clientOf({ url: `http://127.0.0.1:${server.address().port}` }).POST("/a", { body });
  server.close().closeAllConnections();
  expect(data).toEqual({});
  expect(grownBytes / 2 ** 20).toBeLessThan(300);
});

test.each([
  [200, "stalls", "timeout"],
  [200, "is cut", "network"],
  [500, "stalls", "server"],
  [422, "is cut", "validation"],
])("a %i whose body %s is %s", async (status, how, kind) => {
  const server = await serve((response) => {
    response
      .writeHead(status, { "content-length": 20 })
      .write('{"half":', () => how === "is cut" && response.socket.end());
  });
  const timeout = { attemptMs: how === "stalls" ? 400 : 30_000 };
  const { error } = await clientOf(server, { timeout, retry: false }).GET("/a");
  expect(error).toMatchObject({ kind, status, cause: expect.any(Error) });
});

test("an order whose reply is lost is stored once", async () => {
  const server = await serve((response) => response.socket.resetAndDestroy());
  const { error } = await clientOf(server).POST("/orders", { body: {} });
  expect(error).toMatchObject({ kind: "network", applied: "unknown" });
  expect(server.seen).toHaveLength(1);
});

test("a refused connection proves that nothing was sent, unless a redirect led there", async () => {
  const closed = await serve(() => {});
  const server = await serve((response) => response.writeHead(307, { location: closed.url }).end());
  await closed.close();
  expect((await clientOf(closed).POST("/a")).error).toMatchObject({ kind: "network", applied: "no", attempts: 5 });
  expect((await clientOf(server).POST("/a")).error).toMatchObject({ kind: "network", applied: "unknown", attempts: 1 });
});

test.each([
  [307, 200, ["POST", "POST"], undefined],
  [303, 200, ["POST", "GET"], undefined],
  [303, 429, ["POST", "GET"], "unknown"],
  [303, 404, ["POST", "GET"], "unknown"],
  [301, 200, ["POST"], "unknown"],
])("a POST that is redirected by %i to a %i", async (redirect, status, methods, applied) => {
  const server = await serve((response, count) =>
    response.writeHead(count > 1 ? status : redirect, { location: "/b" }).end(),
  );
  const { error } = await clientOf(server).POST("/a", { body: {} });
  expect([server.seen.map(({ method }) => method), error?.applied]).toEqual([methods, applied]);
});

test("no credential follows a redirect to another origin, and a loop ends", async () => {
  const other = await serve((response) => response.end("{}"));
  const server = await serve((response, _count, { url }) =>
    response.writeHead(302, { location: url === "/a" ? other.url : url }).end(),
  );
  const auth = { type: "apiKey", in: "header", name: "x-secret" };
  const api = clientOf(server, { token: "t", auth, headers: { authorization: "Basic x" } });
  expect((await api.GET("/a")).response.redirected).toBe(true);
  expect(server.seen[0].headers["x-secret"]).toBe("t");
  expect(Object.keys(other.seen[0].headers).filter((name) => /secret|authorization/.test(name))).toEqual([]);
  expect((await api.GET("/loop")).error).toMatchObject({ kind: "invalid_response", status: 302, attempts: 1 });
});

test("a discarded reply frees its connection, however long it is", async () => {
  let closed: Promise<unknown>;
  const server = await serve(async (response, count) => {
    if (count > 1) return response.end(JSON.stringify((await closed) && "freed"));
    closed = once(response, "close");
    response.writeHead(503).write(Buffer.alloc(2 ** 21));
  });
  expect((await clientOf(server).GET("/a")).data).toBe("freed");
});

test.each([
  ["POST", 201, { "transfer-encoding": "chunked" }],
  ["DELETE", 204, {}],
  ["HEAD", 200, { "content-length": 50 }],
])("%s answered %i with no bytes is a success with no data", async (method, status, headers) => {
  const server = await serve((response) => response.writeHead(status, headers).end());
  const { data, error, response } = await clientOf(server)[method]("/a");
  expect([data, error, response.status]).toEqual([undefined, undefined, status]);
  expect((await createFetch()(server.url, { method })).status).toBe(status);
});

test("createFetch gives what fetch gives", async () => {
  const server = await serve((response, _count, { url }) =>
    url === "/a"
      ? response.writeHead(302, { location: "/b" }).end()
      : response.writeHead(418, "Teapot", { "set-cookie": ["a=1", "b=2"] }).end("short"),
  );
  const describe = async (response) => {
    const { status, statusText, ok, url, redirected, headers } = response;
    return [status, statusText, ok, url, redirected, headers.getSetCookie(), await response.clone().text()];
  };
  const request = () => new Request(`${server.url}/a`, { method: "POST", body: "x", headers: { "x-a": "1" } });
  expect(await describe(await createFetch()(request()))).toEqual(await describe(await fetch(request())));
  expect(server.seen.slice(0, 2)).toEqual(server.seen.slice(2));
});

test.each([
  ["createFetch", async (server, signal) => (await createFetch()(server.url, { signal })).body],
  ["parseAs", async (server, signal) => (await clientOf(server).GET("/a", { parseAs: "stream", signal })).data],
])("a stream of events flows through %s, and can still be aborted", async (_name, open) => {
  const server = await serve((response) => response.writeHead(200, { "content-type": "text/event-stream" }).write("1"));
  const controller = new AbortController();
  const reader = (await open(server, controller.signal)).getReader();
  expect([...(await reader.read()).value]).toEqual([49]);
  controller.abort(new Error("enough"));
  await expect(reader.read()).rejects.toThrow("enough");
});

test("a request that cannot be built is the caller's mistake, not a network fault", async () => {
  const server = await serve(failsOnce);
  await expect(clientOf(server).GET("/a", { body: {} })).rejects.toThrow(/cannot have body/);
});
