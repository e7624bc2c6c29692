import { demand } from "../checks.js";
import type { CallInit } from "../client/typed-call.js";
import type { Result } from "../client/types.js";
import { systemClock } from "../clock.js";
import { type ClientEvent, notify } from "../events.js";
import type { ResilienceOptions } from "../options.js";
import { DEFAULT_POLICY, withOptions } from "../retry/policy.js";
import { Cache, type CacheOptions } from "./cache.js";
import { Credential } from "./credential.js";
import { type Desk, EarlyEnd, Read } from "./read.js";
import { WriteWatch } from "./writes.js";

export interface CachedReads<Api extends { GET: unknown }> {
  /** The client's `GET`, answered from the cache where it can be. Such an answer has `attempts: 0`. */
  GET: Api["GET"];
  /** Clears what a write to this whole URL would. Resolves with false where the store could not be reached. */
  clear(url: string): Promise<boolean>;
}

/**
 * Makes a client with `create(options)` and adds `cached.GET`. Every write of that client clears the cache, and no other
 * read is ever answered from it, so a look for a write in doubt always sees the server.
 */
export function withCache<Options extends ResilienceOptions | undefined, Api extends { GET: unknown }>(
  create: (options: Options) => Api,
  options: NoInfer<Options> & ResilienceOptions,
  cacheOptions: CacheOptions,
): Api & { cached: CachedReads<Api> } {
  demand(typeof create === "function", "withCache", "called as withCache(createClient, options, { ttlMs })");
  demand(typeof options === "object" && options, "the client's options", "an object");
  const { clock = systemClock, timeout, settleMs } = options;
  const policy = withOptions(DEFAULT_POLICY, { timeout, settleMs });
  const cache = new Cache(cacheOptions, clock);
  const credential = new Credential(options.token);
  const writes = new WriteWatch(cache, policy.settleMs);
  const desk: Desk = { cache, credential, writes, flights: new Map() };

  function onEvent(event: ClientEvent): void {
    if (options.onEvent) notify(options.onEvent, event);
    writes.observe(event);
  }
  const api = create({ ...options, token: credential.token, onEvent });
  const send = api.GET as (path: string, init: CallInit) => Promise<Result>;

  async function GET(path: string, init: CallInit = {}): Promise<Result> {
    if (init.parseAs === "stream") return send(path, init);
    const read = new Read(desk, { ...withOptions(policy, init).timeout });
    let result: Result | undefined;
    try {
      result = await send(path, { ...init, timeout: read.timeout, middleware: [...(init.middleware ?? []), read] });
      return result;
    } catch (thrown) {
      if (thrown instanceof EarlyEnd) return thrown.result;
      throw thrown;
    } finally {
      await read.end(result);
    }
  }

  const clear = (url: string): Promise<boolean> => cache.clear(cache.groupOf(url));
  return Object.assign(api, { cached: { GET, clear } });
}
