import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createClient } from "@evenkeel/sdk";
import { expect, test, vi } from "vitest";
import { baseUrl, serve } from "./support/script.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

test.each([[[]], [[{ onRequest() {} }]]])("a settled call's requests can be collected", async (middleware) => {
  const requests = [];
  async function fetch(request) {
    requests.push(new WeakRef(request));
    return Response.json({});
  }
  const api = createClient({ baseUrl, fetch });
  const { signal } = new AbortController();
  for (let call = 0; call < 5; call++) await api.POST("/a", { body: {}, signal, middleware });
  await vi.waitFor(
    () => {
      collect();
      // The engine may still hold the very last.
      expect(requests.slice(0, -1).filter((request) => request.deref())).toEqual([]);
    },
    { timeout: 20_000 },
  );
});

test.each([{}, { fetch: (request) => fetch(request) }])(
  "an abort closes the socket after a collection",
  async (options) => {
    const controller = new AbortController();
    let closed = false;
    const server = await serve((response) => {
      response.on("close", () => (closed = true));
      collect();
      controller.abort();
    });
    await createClient({ baseUrl: server.url, ...options }).GET("/a", { signal: controller.signal });
    await vi.waitFor(() => expect(closed).toBe(true), { timeout: 20_000 });
  },
);
