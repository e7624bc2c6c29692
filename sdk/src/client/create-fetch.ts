import { Call, type Order } from "../call/call.js";
import { checkBaseUrl, createContext } from "../call/context.js";
import { toResponse } from "../call/hand-over.js";
import { run } from "../call/loop.js";
import type { CallOptions, ResilienceOptions } from "../options.js";
import type { BodySource } from "../transport/body.js";
import type { Transport } from "../transport/exchange.js";
import { transportFor } from "./transport.js";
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

/** The settings that a `Request` carries, besides its headers and its body. */
function settingsOf(request: Request): RequestInit {
  const { method, signal, redirect, credentials, cache, mode, keepalive, integrity, referrerPolicy } = request;
  return { method, signal, redirect, credentials, cache, mode, keepalive, integrity, referrerPolicy };
}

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
  const usual = transportFor(rest, {});
  // Installed as the global `fetch`, it must call the one that it replaced.
  const replaced = globalThis.fetch;
  const transport: Transport = (url, init) => (fetch === resilientFetch && !rest.fetch ? replaced : usual)(url, init);

  async function resilientFetch(input: RequestInfo | URL, given?: FetchInit): Promise<Response> {
    const request = input instanceof Request ? input : undefined;
    const { timeout, retry, repeat, idempotencyKey, reconcile, settleMs, cost, priority, ...own } = given ?? {};
    const set = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) as typeof own;
    const { method = "GET", signal, headers, body, ...init } = { ...(request && settingsOf(request)), ...set };
    const address = request?.url ?? `${input}`;
    const url = parse(/^\/(?!\/)/.test(address) ? baseUrl + address : address);
    const order: Order = {
      url: url.href,
      method: /^(get|head|post|put|delete|options)$/i.test(method) ? method.toUpperCase() : method,
      headers: new Headers(headers ?? request?.headers),
      body: body ?? (request?.body ? request : undefined),
      init: typeof priority === "string" ? { ...init, priority } : init,
      signal,
      route: url.pathname.startsWith(`${prefix}/`) ? url.pathname.slice(prefix.length) : url.pathname,
      isTemplate: false,
      parseAs: "response",
      transport,
      isForeign: base && base.origin !== url.origin,
    };
    // Other SDKs pass a `timeout` or a `retry` of their own through to `fetch`, as a number.
    const ours = <Value>(value: Value) => (typeof value === "number" ? undefined : value);
    const rank = typeof priority === "number" ? priority : undefined;
    const callOptions = { timeout: ours(timeout), retry: ours(retry), repeat, idempotencyKey, reconcile, settleMs };
    const outcome = await run(new Call(context, order, { ...callOptions, cost, priority: rank }));
    if (outcome.error?.kind === "aborted") throw signal?.reason;
    return toResponse(outcome, signal);
  }

  return Object.assign(resilientFetch, { limits: () => context.limiter.limits(), limiter: context.limiter });
}
