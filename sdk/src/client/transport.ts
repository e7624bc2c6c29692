import type { Order } from "../call/call.js";
import type { Transport } from "../transport/exchange.js";
import type { ClientOptions } from "./types.js";

type Settings = Pick<ClientOptions, "fetch" | "Request" | "requestInitExt">;

// In Node, a Request stops following its signal once nothing holds it.
const held = new WeakMap<Response, Request>();

/** As in openapi-fetch, the keys of `init` that a `Request` does not know become its properties. */
export function toRequest(url: string, init: RequestInit & Settings): Request {
  const request = new (init.Request ?? Request)(url, init);
  for (const [key, value] of Object.entries(init)) if (!(key in request)) Reflect.set(request, key, value);
  return request;
}

export function fromRequest(request: Request): Pick<Order, "url" | "method" | "headers" | "body" | "signal" | "init"> {
  const { url, method, signal, redirect, credentials, cache, mode, keepalive, integrity, referrerPolicy } = request;
  const init = { redirect, credentials, cache, mode, keepalive, integrity, referrerPolicy };
  return {
    url,
    method,
    signal,
    init,
    headers: new Headers(request.headers),
    body: request.body === null ? null : request,
  };
}

/**
 * The global `fetch` is looked up for each request, since MSW replaces it, and builds the only `Request` itself.
 * A `fetch` of the user's gets a `Request`, as openapi-fetch promises.
 */
export function transportFor({ fetch: own, Request: Own, requestInitExt }: Settings): Transport {
  if (!own && !Own) return (url, init) => fetch(url, requestInitExt ? { ...init, ...requestInitExt } : init);
  return async (url, init) => {
    const request = toRequest(url, init);
    const response = await ((own ?? fetch) as typeof fetch)(request, requestInitExt);
    held.set(response, request);
    return response;
  };
}
