import { checkBaseUrl, createContext } from "../call/context.js";
import { demand } from "../checks.js";
import { type CallInit, type Setup, typedCall } from "./typed-call.js";
import type { AnyPaths, Client, ClientOptions, Result } from "./types.js";

const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

/** A typed client whose calls retry where that is safe, keep to the server's limits, and resolve with data or an error. */
export function createClient<Paths = AnyPaths>(options: ClientOptions): Client<Paths> {
  checkBaseUrl(options?.baseUrl);
  const { context, rest: defaults } = createContext(options);
  const setup: Setup = { context, defaults: defaults as Setup["defaults"], middleware: [] };
  const request = (method: string, path: string, init?: CallInit) => typedCall(setup, method.toUpperCase(), path, init);
  const own: Pick<Client, "use" | "eject" | "limits" | "limiter"> = {
    use(...added) {
      for (const each of added.filter(Boolean)) {
        const hook = each.onRequest ?? each.onResponse ?? each.onError;
        demand(hook, "middleware", "an object with onRequest, onResponse or onError");
        setup.middleware = [...setup.middleware, each];
      }
    },
    eject(...removed) {
      setup.middleware = setup.middleware.filter((each) => !removed.includes(each));
    },
    limits: () => context.limiter.limits(),
    limiter: context.limiter,
  };
  const verbs = METHODS.map((method) => [method, (path: string, init?: CallInit) => request(method, path, init)]);
  return { ...Object.fromEntries(verbs), request, ...own };
}

/** The data of a result. Throws its error, if it has one. */
export function unwrap<Settled extends Result<unknown, Error>>(
  result: Settled,
): Exclude<Settled, { error: Error }>["data"] {
  demand(!(result instanceof Promise), "the argument of unwrap", "awaited: unwrap(await api.GET(…))");
  if (result.error) throw result.error;
  return result.data;
}
