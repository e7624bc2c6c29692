import type { Transport } from "../transport/exchange.js";
import type { ClientOptions } from "./types.js";

// In Node, a Request stops following its signal once nothing holds it.
const held = new WeakMap<AbortSignal, Request>();

/**
 * The global `fetch` is looked up for each request, since MSW replaces it, and builds the only `Request` itself.
 * A `fetch` of the user's gets a `Request`, as openapi-fetch promises.
 */
export function transportFor(
  { fetch: own, Request: Own, requestInitExt }: Pick<ClientOptions, "fetch" | "Request" | "requestInitExt">,
  extras: object,
): Transport {
  if (!own && !Own) return (url, init) => fetch(url, requestInitExt ? { ...init, ...requestInitExt } : init);
  return (url, init) => {
    const request = new (Own ?? Request)(url, init);
    for (const [key, value] of Object.entries(extras)) if (!(key in request)) Reflect.set(request, key, value);
    held.set(init.signal as AbortSignal, request);
    return ((own ?? fetch) as typeof fetch)(request, requestInitExt);
  };
}
