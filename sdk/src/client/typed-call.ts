import { createFinalURL, createQuerySerializer, defaultPathSerializer, type Middleware } from "openapi-fetch";
import { Call, type Order } from "../call/call.js";
import type { Context } from "../call/context.js";
import { toResult } from "../call/hand-over.js";
import { run } from "../call/loop.js";
import { demand } from "../checks.js";
import type { CallOptions } from "../options.js";
import { runWithMiddleware } from "./middleware.js";
import { serialize } from "./serialize.js";
import { transportFor } from "./transport.js";
import type { ClientOptions, Result, UntypedInit } from "./types.js";

export type CallInit = UntypedInit & CallOptions & Pick<ClientOptions, "Request" | "requestInitExt">;

export interface Setup {
  context: Context;
  /** The client's options that are openapi-fetch's. */
  defaults: Omit<CallInit, "priority">;
  middleware: Middleware[];
}

/** One call of the typed client. With no middleware, no `Request` is built before the attempt's own. */
export async function typedCall(setup: Setup, method: string, route: string, given: CallInit = {}): Promise<Result> {
  const { context, defaults } = setup;
  const merged: CallInit = { ...defaults };
  for (const key in given) Reflect.set(merged, key, Reflect.get(given, key) ?? Reflect.get(defaults, key));
  // `fetch` ignores the keys of `init` that are not its own, and middleware finds them on the request.
  const {
    headers: _,
    body: __,
    middleware: own = [],
    priority,
    signal,
    params = {},
    parseAs = "json",
    ...init
  } = merged;
  const { pathSerializer = defaultPathSerializer, querySerializer: query } = init;
  const querySerializer =
    typeof query === "function" ? query : createQuerySerializer({ ...defaults.querySerializer, ...query });
  for (const [name, value] of Object.entries(params.path ?? {})) {
    // No escape keeps dots from being read as steps of the path, and an empty id aims a write at the whole collection.
    const isName = value !== "." && value !== ".." && (value !== "" || method === "GET" || method === "HEAD");
    demand(isName, `the path parameter ${name}`, "a name", value);
  }
  const baseUrl = `${init.baseUrl}`.replace(/\/$/, "");
  // With no slash between them, the path would lengthen the host's name, and the token would go there.
  const path = baseUrl && /^[^/?]/.test(route) ? `/${route}` : route;
  const order: Order = {
    ...serialize(given.body, init.bodySerializer, defaults.headers, given.headers, params.header as HeadersInit),
    url: createFinalURL(path, { baseUrl, params, querySerializer, pathSerializer }),
    method,
    init,
    signal,
    route,
    parseAs,
    transport: transportFor(init),
  };

  const middleware = [...setup.middleware, ...own];
  if (middleware.length > 0) {
    const options = { ...init, baseUrl, parseAs, querySerializer, pathSerializer, fetch: init.fetch ?? fetch };
    return runWithMiddleware(middleware, { params, options }, order, (last) => new Call(context, last, given));
  }
  const call = new Call(context, order, given);
  return toResult(call, await run(call));
}
