import { bytesOf, type Connection, carriesBody, type WireReply } from "../engine/connection.js";
import { type Arrival, MAX_BODY_BYTES } from "../engine/pipeline.js";
import type { Front } from "./front.js";

/** The in-memory mock answers any address; this one is sure to reach nobody else. */
export const MEMORY_URL = "http://mock.invalid";

const NO_BYTES = new Uint8Array();

/** The error that Node's `fetch` gives for the same event on a socket. */
function networkError(message: string, code: string, details?: object): TypeError {
  return new TypeError(message, { cause: Object.assign(new Error(code), { code }, details) });
}

/** A `fetch` that reaches the engine with no socket, and fails as a socket would. */
export function memoryFetch(front: Front, isClosed: () => boolean): typeof fetch {
  return async (input, init) => {
    const isRequest = input instanceof Request;
    const signal = init?.signal ?? (isRequest ? input.signal : undefined);
    signal?.throwIfAborted();
    // The signal is watched below; a Request that followed it too would leave a listener on it.
    const request =
      isRequest && !init
        ? input
        : new Request(isRequest ? input : new URL(input, MEMORY_URL), { ...init, signal: null });
    const arrival = await arrivalOf(request, front.tick());
    signal?.throwIfAborted();
    if (isClosed()) throw networkError("fetch failed", "ECONNREFUSED", { syscall: "connect" });

    return new Promise<Response>((resolve, reject) => {
      let stalled: ReadableStreamDefaultController | undefined;
      const done = (): void => signal?.removeEventListener("abort", onAbort);
      function fail(reason: unknown): void {
        done();
        if (stalled) stalled.error(reason);
        else reject(reason);
      }
      function onAbort(): void {
        fail(signal?.reason);
        exchange?.clientLeft();
      }
      function respond({ status, headers, cookies = [], body }: WireReply, sent: BodyInit): void {
        const response = new Response(carriesBody(request.method, status) ? sent : null, { status, headers });
        if (carriesBody("GET", status))
          response.headers.set("content-length", headers["content-length"] ?? `${body.length}`);
        for (const cookie of cookies) response.headers.append("set-cookie", cookie);
        resolve(Object.defineProperty(response, "url", { value: request.url }));
      }
      const connection: Connection = {
        send(reply) {
          const body = bytesOf(reply.body);
          respond({ ...reply, body }, body as BodyInit);
          done();
        },
        sendHalf(reply, then) {
          const body = bytesOf(reply.body);
          const stream = new ReadableStream({
            start(controller) {
              controller.enqueue(body.slice(0, body.length >> 1));
              if (then === "stall") stalled = controller;
            },
            pull(controller) {
              if (then === "truncate") controller.error(networkError("terminated", "UND_ERR_SOCKET"));
            },
            cancel() {
              done();
              exchange?.clientLeft();
            },
          });
          respond({ ...reply, body }, stream);
          if (then === "truncate") done();
        },
        garble: () => fail(networkError("fetch failed", "HPE_INVALID_CONSTANT")),
        reset: () => fail(networkError(stalled ? "terminated" : "fetch failed", "ECONNRESET", { syscall: "read" })),
      };
      signal?.addEventListener("abort", onAbort);
      const exchange: ReturnType<Front["receive"]> = front.receive(arrival, connection);
    });
  };
}

async function arrivalOf(request: Request, startTick: number): Promise<Arrival> {
  const { origin, pathname, search } = new URL(request.url);
  // Firefox has no `Request.body`, so only null means that there is none.
  const body = request.body === null ? NO_BYTES : new Uint8Array(await request.arrayBuffer());
  const tooLarge = body.length > MAX_BODY_BYTES;
  return {
    method: request.method.toUpperCase(),
    origin,
    path: pathname,
    query: search.slice(1),
    headers: Object.fromEntries(request.headers),
    body: tooLarge ? NO_BYTES : body,
    tooLarge,
    startTick,
  };
}
