import type { Client as FetchClient, Middleware } from "openapi-fetch";
import { Call, type Order } from "../call/call.js";
import type { Context } from "../call/context.js";
import { standIn, toResponse } from "../call/hand-over.js";
import { type Outcome, run } from "../call/loop.js";
import { explain } from "../errors/explain.js";
import type { CallOptions } from "../options.js";
import { failureOf } from "../retry/failure.js";
import type { BodySource } from "../transport/body.js";
import { discard, reopen } from "../transport/streams.js";
import { onAbort } from "../waiting.js";
import { isStreamed, rawTypeOf, serializeBody } from "./serialize.js";
import { transportFor } from "./transport.js";
import type { ClientOptions, Result, UntypedInit } from "./types.js";

export type CallInit = UntypedInit & CallOptions & Pick<ClientOptions, "Request">;

export interface Setup {
  context: Context;
  base: FetchClient<Record<string, never>>;
  /** The client's options that are openapi-fetch's. */
  defaults: Partial<ClientOptions>;
  middleware: Middleware[];
}

type Parsed = { data?: unknown; error?: unknown; response: Response };
type Send = (method: string, path: string, init: object) => Promise<Parsed>;

/** Takes the place of `Request` where no middleware needs one, so that each attempt builds just one. */
class Draft {
  constructor(
    readonly url: string,
    readonly init: RequestInit & { headers: Headers },
  ) {}
}

/** Makes openapi-fetch return at once, with nothing to parse. */
const NO_CONTENT = { status: 204, ok: true, headers: { get: () => null } };

function toResult(call: Call, { last, data, error, reconciled }: Outcome): Result {
  const { attempts, order } = call;
  if (reconciled) return { data, response: standIn(data), attempts, reconciled };
  if (error || !last?.response) {
    if (last) discard(last.content);
    return { error: error as NonNullable<typeof error>, response: last?.response, attempts };
  }
  if (order.parseAs !== "stream") return { data, response: last.response, attempts };
  const response = reopen(last.response, last.content, order.signal);
  return { data: response.body ?? undefined, response, attempts };
}

/** One call of the typed client: openapi-fetch builds the request and runs the middleware, and the loop sends it. */
export async function typedCall(setup: Setup, method: string, path: string, given: CallInit = {}): Promise<Result> {
  const { context, defaults } = setup;
  const { timeout, retry, repeat, idempotencyKey, reconcile, settleMs, cost, priority, ...init } = given;
  const options = { timeout, retry, repeat, idempotencyKey, reconcile, settleMs, cost, priority };
  const { fetch = defaults.fetch, Request = defaults.Request, signal = defaults.signal, parseAs = "json" } = init;
  const serialize = (init.bodySerializer ?? defaults.bodySerializer ?? serializeBody) as typeof serializeBody;
  const middleware = init.middleware ? [...setup.middleware, ...init.middleware] : setup.middleware;
  const { params, body, headers, parseAs: _, middleware: __, fetch: ___, ...extras } = init;
  const transport = transportFor({ fetch, Request, requestInitExt: defaults.requestInitExt }, extras);
  const send = setup.base.request as Send;
  let streamed: BodySource;
  let rawType: string | undefined;

  function bodySerializer(value: unknown, own?: Headers): unknown {
    const serialized = serialize(value, own);
    if (serialized === value && !own?.has("content-type")) rawType = rawTypeOf(value);
    if (!isStreamed(serialized)) return serialized;
    streamed = serialized as BodySource;
    return undefined;
  }

  function start(order: Pick<Order, "url" | "method" | "headers" | "body" | "init" | "signal">): Call {
    if (rawType) order.headers.set("content-type", rawType);
    const rest = { body: streamed ?? order.body, route: path, isTemplate: true, parseAs, transport };
    return new Call(context, { ...order, ...rest }, options);
  }

  const redirect = init.redirect ?? defaults.redirect;
  if (middleware.length === 0) {
    let draft!: Draft;
    const capture = (request: Draft) => {
      draft = request;
      return NO_CONTENT;
    };
    await send(method, path, { ...init, bodySerializer, Request: Draft, fetch: capture });
    const { headers, body, signal: _, ...rest } = draft.init;
    const call = start({ url: draft.url, method, headers, body, signal, init: { ...rest, redirect } });
    return toResult(call, await run(call));
  }

  // A Request leaves a listener on its signal, so it gets one of our own.
  const controller = new AbortController();
  const follow = (source: typeof signal) => {
    if (source?.aborted) controller.abort(source.reason);
    return onAbort(source, () => controller.abort(source?.reason));
  };
  const unfollow = follow(signal);
  let call: Call | undefined;
  let outcome: Outcome | undefined;
  let handed: Response | undefined;
  async function loop(request: Request): Promise<Response> {
    follow(request.signal);
    const { url, method, headers, credentials, cache, mode, keepalive, integrity, referrerPolicy } = request;
    const chosen = request.redirect === "follow" ? redirect : request.redirect;
    const rest = { ...defaults, ...extras, credentials, cache, mode, keepalive, integrity, referrerPolicy };
    const body = request.body === null ? undefined : request;
    const init = { ...rest, redirect: chosen, signal: null, headers: undefined };
    call = start({ url, method, headers: new Headers(headers), body, signal: controller.signal, init });
    outcome = await run(call);
    handed = toResponse(outcome, signal);
    return handed;
  }
  try {
    const ownParser = parseAs === "json" && context.parseJson;
    const as = ownParser ? "text" : parseAs;
    const extra = { bodySerializer, middleware, parseAs: as, signal: controller.signal, fetch: loop };
    const { data, error, response } = await send(method, path, { ...init, ...extra });
    const attempts = call?.attempts ?? 0;
    if (call && outcome && response === handed && (parseAs !== "stream" || outcome.error)) {
      return toResult(call, outcome);
    }
    if (response.ok) return { data: ownParser && data ? ownParser(data as string) : data, response, attempts };
    // The middleware answered with a failure of its own.
    call ??= start({ url: path, method, headers: new Headers(), body: undefined, signal, init: {} });
    const inDoubt = Boolean(outcome && !outcome.error);
    const known = outcome?.error?.status === response.status && call.failures.pop();
    call.failures.push({ ...(known || { ...failureOf(response), inDoubt }), response, body: error });
    return { error: explain(call, { exhausted: outcome?.error?.exhausted }), response, attempts };
  } catch (thrown) {
    const isOurs = thrown === outcome?.error || (thrown instanceof SyntaxError && outcome?.error);
    if (call && outcome && isOurs) return toResult(call, outcome);
    throw thrown;
  } finally {
    unfollow();
  }
}
