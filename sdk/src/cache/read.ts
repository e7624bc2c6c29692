import type { Result } from "../client/types.js";
import { systemClock } from "../clock.js";
import { EvenkeelError } from "../errors/error.js";
import { ignore, type Signal, TimeoutError, within } from "../waiting.js";
import type { Cache } from "./cache.js";
import type { Credential } from "./credential.js";
import { copyOf, type Entry, headerOf, identityOf, keyOf, toResponse } from "./entry.js";
import type { WriteWatch } from "./writes.js";

/** How a shared read ended. With no field, one of those that waited takes it over. */
interface Landing {
  entry?: Entry;
  /** The reply cannot be copied, so each asks for itself. */
  isUnshareable?: boolean;
  failure?: Result & { error: EvenkeelError };
}

interface Lead extends Pick<Entry, "generation" | "readAt"> {
  identity: unknown[];
  token?: string;
  /** What a 304 would confirm. */
  stale?: Entry;
  land(landing: Landing): void;
}

export interface Desk {
  cache: Cache;
  credential: Credential;
  writes: WriteWatch;
  /** The reads under way, by generation and key. */
  flights: Map<string, Promise<Landing>>;
}

/** Thrown through the client, to end a read that has made no request of its own. */
export class EarlyEnd {
  constructor(readonly result: Result) {}
}

function outOfTime(): EarlyEnd {
  const message = "A cached read reached timeout.totalMs while it waited for the store, or for a read that it shared.";
  const error = new EvenkeelError({ kind: "timeout", transient: true, exhausted: true, message });
  return new EarlyEnd({ error, attempts: 0 });
}

function askIfChanged({ headers }: Request, etag: string): void {
  headers.set("if-none-match", etag);
  // `fetch` would add `no-cache`, to which Express never answers 304. In a browser, CORS may forbid the header.
  if (!globalThis.location && !headers.has("cache-control")) headers.set("cache-control", "max-age=0");
}

const CALLERS_OWN = ["if-none-match", "if-modified-since", "range"];

/** One read through the cache. It is the call's last middleware, so it sees the request as it would leave. */
export class Read {
  /** Set once this read goes to the server for all that share it. */
  #lead?: Lead;
  #entry?: Entry;

  /** `timeout` is the call's own, which the client reads after its middleware. */
  constructor(
    readonly desk: Desk,
    readonly timeout: { totalMs: number },
  ) {}

  async onRequest({ request }: { request: Request }): Promise<Response | undefined> {
    if (CALLERS_OWN.some((name) => request.headers.has(name))) return undefined;
    if (["no-store", "no-cache", "reload"].includes(request.cache)) return undefined;
    const { clock } = this.desk.cache;
    const endsAt = clock.now() + this.timeout.totalMs;
    const answer = within(systemClock, this.timeout.totalMs, request.signal, (own) =>
      this.#answer(request, own, endsAt),
    );
    const response = await answer.catch((thrown) => {
      // The client itself reports an abort.
      if (request.signal.aborted) return undefined;
      throw thrown instanceof TimeoutError ? outOfTime() : thrown;
    });
    this.timeout.totalMs = Math.max(1, endsAt - clock.now());
    return response;
  }

  async #answer(request: Request, signal: Signal, endsAt: number): Promise<Response | undefined> {
    const { cache, credential, writes, flights } = this.desk;
    const identity = identityOf(request);
    while (!writes.isInDoubt) {
      const token = credential.latest;
      const key = await keyOf(token, identity);
      const found = await cache.lookUp(cache.groupOf(request.url), key);
      if (!found || signal?.aborted || writes.isInDoubt) return undefined;
      const { generation, entry: stored } = found;
      if (stored && cache.isFresh(stored, generation)) return toResponse(stored, "hit");

      const name = generation + key;
      const flight = flights.get(name);
      if (!flight) {
        let resolve: (landing: Landing) => void = ignore;
        flights.set(name, new Promise((given) => (resolve = given)));
        const land = (landing: Landing): void => {
          flights.delete(name);
          resolve(landing);
        };
        const etag = stored && headerOf(stored, "etag");
        if (etag) askIfChanged(request, etag);
        this.#lead = { identity, token, stale: etag ? stored : undefined, generation, readAt: cache.clock.now(), land };
        return undefined;
      }
      const { entry, failure, isUnshareable } = await within(
        cache.clock,
        endsAt - cache.clock.now(),
        signal,
        () => flight,
      );
      if (entry) return toResponse(entry, "shared");
      if (failure) throw new EarlyEnd({ ...failure, attempts: 0 });
      if (isUnshareable) break;
    }
    return undefined;
  }

  async onResponse({ response }: { response: Response }): Promise<Response | undefined> {
    if (!this.#lead) return undefined;
    const { stale, generation, readAt } = this.#lead;
    const isUnchanged = response.status === 304 && stale;
    const copy = isUnchanged ? stale : await copyOf(response);
    this.#entry = copy && { ...copy, generation, readAt };
    return isUnchanged ? toResponse(stale, "revalidated") : undefined;
  }

  /** Call it however the read has ended. */
  async end(result: Result | undefined): Promise<void> {
    if (!this.#lead) return;
    const { cache, credential, writes } = this.desk;
    const { identity, token = credential.first, land } = this.#lead;
    if (result?.error) {
      // An abort, a deadline and a choice of parser are this caller's own.
      const isOwn = ["aborted", "timeout", "invalid_response"].includes(result.error.kind);
      return land(isOwn ? {} : { failure: result });
    }
    const entry = result && this.#entry;
    // Where the token changed on the way, it is not known whose reply this is.
    const isKept = entry && token !== undefined && token === credential.latest && !writes.isInDoubt;
    if (isKept) await cache.keep(await keyOf(token, identity), entry);
    land({ entry, isUnshareable: result && !entry });
  }
}
