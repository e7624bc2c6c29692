import { demand, demandKeys, demandNumber } from "../checks.js";
import { systemClock } from "../clock.js";
import { createLimiter } from "../limiter/limiter.js";
import type { ResilienceOptions } from "../options.js";
import { Breaker, RetryBudget } from "../retry/health.js";
import { DEFAULT_POLICY, withOptions } from "../retry/policy.js";
import { routePattern } from "../routes.js";
import { checkAuth, TokenSource } from "./credentials.js";

/** What all the calls of one client share. */
export type Context = ReturnType<typeof createContext>["context"];

/** Checks a client's options. Those that are not ours come back as `rest`. */
export function createContext<Options extends ResilienceOptions>(options: Options) {
  const { token, auth = { type: "bearer" }, operations = {}, timeout, retry, settleMs, ...others } = options;
  const { retryBudget, breaker, clock = systemClock, limiter = createLimiter({ clock }), ...more } = others;
  const { random = Math.random, parseJson, classify, onEvent, maxBodyBytes = 2 ** 28, ...rest } = more;
  checkAuth(auth, "auth");
  demandNumber(maxBodyBytes, "maxBodyBytes", 1);
  demand(typeof limiter?.acquire === "function", "limiter", "the result of createLimiter()");
  demand(!("limits" in rest), "limits", "passed as limiter: createLimiter({ limits })");
  for (const [name, value] of Object.entries({ random, parseJson, classify, onEvent })) {
    demand(value === undefined || typeof value === "function", name, "a function");
  }
  const patterns = Object.entries(operations).map(([route, operation]) => {
    const name = `operations["${route}"]`;
    demandKeys(operation, name, ["repeat", "idempotencyHeader", "auth", "cost"]);
    if (operation.auth) checkAuth(operation.auth, `${name}.auth`);
    return { pattern: routePattern(route, "a key of operations"), operation };
  });
  const context = {
    policy: withOptions(DEFAULT_POLICY, { timeout, retry, settleMs }),
    tokens: token ? new TokenSource(token) : undefined,
    budget: new RetryBudget(retryBudget),
    breaker: breaker ? new Breaker(breaker) : undefined,
    /** A template names its operation exactly: `/pets/{id}` must not lend its policy to `/pets/search`. */
    operationOf: (route: string, isTemplate: boolean) =>
      operations[route] ?? (isTemplate ? undefined : patterns.find(({ pattern }) => pattern.test(route))?.operation),
    auth,
    limiter,
    clock,
    random,
    parseJson,
    classify,
    onEvent,
    maxBodyBytes,
  };
  return { context, rest };
}

/** The message leaves the value out, since a URL may hold a password. */
export function checkBaseUrl(baseUrl: unknown): void {
  const isAbsolute = /^https?:\/\/[^/?#@\s]+(\/[^?#\s]*)?$/i.test(`${baseUrl}`);
  const isRelative = typeof baseUrl === "string" && "location" in globalThis && !baseUrl.includes("//");
  demand(isAbsolute || isRelative, "baseUrl", 'a URL such as "https://api.example.com", with no query or password');
}
