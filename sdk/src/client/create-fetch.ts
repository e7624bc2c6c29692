import { Call, type Order } from "../call/call.js";
import { checkBaseUrl, createContext } from "../call/context.js";
import { toResponse } from "../call/hand-over.js";
import { run } from "../call/loop.js";
import type { CallOptions, ResilienceOptions } from "../options.js";
import { type BodySource, isRequest } from "../transport/body.js";
import type { Transport } from "../transport/exchange.js";
import { fromRequest, transportFor } from "./transport.js";
import type { Client, ClientOptions } from "./types.js";

export interface FetchOptions extends ResilienceOptions, Pick<ClientOptions, "fetch"> {
  /** Paths are taken as relative to it, and the token is sent to its origin only. */
  baseUrl?: string;
}

export interface FetchInit extends Omit<RequestInit, "body" | "priority">, Omit<CallOptions, "priority"> {
  body?: BodySource;
  /** A number is for the limiter's queue; a word is the browser's hint. */
  priority?: number | RequestPriority;
}

export type ResilientFetch = ((input: RequestInfo | URL, init?: FetchInit) => Promise<Response>) &
  Pick<Client, "limits" | "limiter">;

/**
 * A `fetch` with the client's retries, timeouts and limits, for use under any other SDK. It resolves with the last reply,
 * whatever its status. Where there is none it rejects with an `EvenkeelError`, or with the signal's reason.
 */
export function createFetch(options: FetchOptions = {}): ResilientFetch {
  const { context, rest } = createContext(options);
  if (rest.baseUrl !== undefined) checkBaseUrl(rest.baseUrl);
  const baseUrl = rest.baseUrl?.replace(/\/$/, "") ?? "";
  const parse = (url: string): URL => new URL(url, globalThis.location?.href);
  const base = baseUrl ? parse(baseUrl) : undefined;
  const prefix = base?.pathname.replace(/\/$/, "") ?? "";
  const usual = transportFor(rest);
  // Installed as the global `fetch`, it must call the one that it replaced.
  const replaced = globalThis.fetch;
  const transport: Transport = (url, init) => (fetch === resilientFetch && !rest.fetch ? replaced : usual)(url, init);

  async function resilientFetch(input: RequestInfo | URL, given?: FetchInit): Promise<Response> {
    const request = isRequest(input) ? fromRequest(input) : undefined;
    const {
      method = request?.method ?? "GET",
      signal = request?.signal,
      headers,
      body,
      priority,
      ...own
    } = given ?? {};
    const address = request?.url ?? `${input}`;
    const url = parse(/^\/(?!\/)/.test(address) ? baseUrl + address : address);
    const order: Order = {
      url: url.href,
      method: /^(get|head|post|put|delete|options)$/i.test(method) ? method.toUpperCase() : method,
      headers: new Headers(headers ?? request?.headers),
      body: body ?? request?.body,
      init: { ...request?.init, ...own, priority: typeof priority === "string" ? priority : undefined },
      signal,
      route: url.pathname.slice(url.pathname.startsWith(`${prefix}/`) ? prefix.length : 0),
      parseAs: "response",
      transport,
      isForeign: base && base.origin !== url.origin,
    };
    // Other SDKs pass a `timeout` or a `retry` of their own through to `fetch`, as a number.
    const [timeout, retry] = [own.timeout, own.retry].map((value) => (typeof value === "number" ? undefined : value));
    const options = { ...own, timeout, retry, priority: typeof priority === "number" ? priority : undefined };
    const outcome = await run(new Call(context, order, options as CallOptions));
    const answer = toResponse(outcome, signal);
    if (answer instanceof Error) throw answer.kind === "aborted" ? signal?.reason : answer;
    return answer;
  }

  return Object.assign(resilientFetch, { limits: () => context.limiter.limits(), limiter: context.limiter });
}
