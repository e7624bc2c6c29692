import { once } from "node:events";
import { createServer } from "node:http";
import { createVirtualClock } from "@evenkeel/conformance";
import { createClient, createFetch, createLimiter } from "@evenkeel/sdk";
import { onTestFinished } from "vitest";

export const baseUrl = "https://api.test";

/** A step that answers with a status, headers and a body: text as it is, anything else as JSON. */
export const reply =
  (status, headers = {}, body = status === 204 ? null : {}) =>
  () =>
    typeof body === "string" || body === null
      ? new Response(body, { status, headers })
      : Response.json(body, { status, headers });

export const hang = () => new Promise(() => {});
export const fail = (code) => () => Promise.reject(new TypeError("fetch failed", { cause: { code } }));

/** A client in virtual time whose server plays `steps` in order, and then repeats the last. A number is a status. */
export function scripted(steps, { limits, ...options } = {}) {
  const clock = createVirtualClock();
  const startAt = clock.now();
  const seen = [];
  const events = [];
  async function fetch(request) {
    const step = steps[Math.min(seen.length, steps.length - 1)];
    const entry = { atMs: clock.now() - startAt, method: request.method, url: request.url, headers: request.headers };
    seen.push(entry);
    if (request.body) entry.body = await request.text();
    return (typeof step === "number" ? reply(step) : step)(request, clock);
  }
  const limiter = limits && createLimiter({ clock, ...limits });
  const all = { baseUrl, clock, fetch, limiter, random: () => 0, onEvent: (event) => events.push(event), ...options };
  return {
    api: createClient(all),
    fetch: createFetch(all),
    clock,
    seen,
    events,
    run: clock.run,
    times: () => seen.map(({ atMs }) => atMs),
    elapsedMs: () => clock.now() - startAt,
  };
}

export const delayed = (delayMs, step) => (request, clock) =>
  new Promise((resolve) => clock.after(delayMs, () => resolve(step(request, clock))));

/** A real server on loopback. `handle` gets the response, the number of the request, and the request with its body. */
export async function serve(handle) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => []));
    seen.push({ method: request.method, url: request.url, headers: request.headers, body });
    handle(response, seen.length, seen.at(-1));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, seen, close };
}

export const quick = { retry: { baseDelayMs: 1 }, settleMs: 1 };
