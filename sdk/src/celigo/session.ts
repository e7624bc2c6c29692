import { demand, demandKeys } from "../checks.js";
import type { Client, Result } from "../client/types.js";
import type { Clock } from "../clock.js";
import { EvenkeelError } from "../errors/error.js";
import type { CallOptions } from "../options.js";
import { type Policy, withOptions } from "../retry/policy.js";
import { TimeoutError, within } from "../waiting.js";
import type { paths } from "./generated/schema.js";
import type { Fields } from "./types.js";

/** What every helper takes last. `timeout.totalMs` covers all the requests that the helper makes. */
export interface HelperOptions extends Pick<CallOptions, "timeout" | "retry" | "settleMs" | "priority"> {
  signal?: AbortSignal | null;
  headers?: Record<string, string>;
}

export interface WriteOptions extends HelperOptions {
  /** `false` never looks for a write in doubt: it fails with `applied: "unknown"`. */
  reconcile?: boolean;
}

/** What the helpers of one client share. */
export interface Setup {
  api: Client;
  baseUrl: string;
  policy: Policy;
  clock: Clock;
  random(): number;
}

export type Route = `${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} ${keyof paths}`;

export interface Parts extends Pick<CallOptions, "repeat" | "reconcile"> {
  path?: Fields;
  query?: object;
  body?: unknown;
  parseAs?: "text";
  /** The whole address, as the server gave it. */
  url?: URL;
}

export const HELPER_KEYS = ["signal", "timeout", "retry", "settleMs", "priority", "headers"];
export const WRITE_KEYS = [...HELPER_KEYS, "reconcile"];

/** One use of a helper: the requests that share its options and its deadline. */
export class Session {
  readonly policy: Policy;
  #endsAt: number;

  constructor(
    readonly setup: Setup,
    readonly options: WriteOptions = {},
    keys = HELPER_KEYS,
  ) {
    demandKeys(options, "options", keys);
    this.policy = withOptions(setup.policy, { ...options, reconcile: undefined });
    this.#endsAt = setup.clock.now() + this.policy.timeout.totalMs;
  }

  get timeLeftMs(): number {
    return Math.max(1, this.#endsAt - this.setup.clock.now());
  }

  /** A part of the work that has its own signal, and `share` of the time that is left. */
  branch(signal: HelperOptions["signal"], share = 1): Session {
    const branch = new Session(this.setup, { ...this.options, signal }, Object.keys({ ...this.options, signal }));
    branch.#endsAt = this.setup.clock.now() + this.timeLeftMs * share;
    return branch;
  }

  request(route: Route, { path, query, url, ...parts }: Parts = {}): Promise<Result> {
    checkPath(path);
    const [method, template] = route.split(" ") as ["get", string];
    const { signal, priority, headers } = this.options;
    const timeout = { ...this.policy.timeout, totalMs: this.timeLeftMs };
    const reconcile = this.options.reconcile === false ? undefined : parts.reconcile;
    const init = { ...this.policy, timeout, signal, priority, headers, ...parts, reconcile };
    const call = (target: string, own: object) => this.setup.api.request(method, target, { ...init, ...own } as Fields);
    if (!url) return call(template, { params: { path, query } });

    const querySerializer = () => url.search;
    // The template is kept where it fits, since limits and events name a call by it.
    if (url.pathname.endsWith(pathOf(route, path))) return call(template, { params: { path }, querySerializer });
    return call(url.pathname, { baseUrl: url.origin, querySerializer });
  }

  /** The data of a request. Throws its error. */
  async send<Data>(route: Route, parts?: Parts): Promise<Data> {
    const { data, error } = await this.request(route, parts);
    if (error) throw error;
    return data as Data;
  }

  /** Waits, within the deadline, at a point where no write of this session is in doubt. */
  async wait<Value>(what: string, work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    const { signal } = this.options;
    try {
      return await within(this.setup.clock, this.timeLeftMs, signal, work);
    } catch (cause) {
      const message = (why: string) => `${why} while it waited for ${what}. Nothing was written.`;
      if (signal?.aborted)
        throw new EvenkeelError({ kind: "aborted", cause, message: message("The call was aborted") });
      if (!(cause instanceof TimeoutError)) throw cause;
      const facts = { kind: "timeout", transient: true, exhausted: true } as const;
      throw new EvenkeelError({ ...facts, message: message("The call reached timeout.totalMs") });
    }
  }
}

/** A helper that makes one request. */
export async function send<Data>(setup: Setup, route: Route, parts: Parts, options?: HelperOptions): Promise<Data> {
  return new Session(setup, options).send<Data>(route, parts);
}

/** An empty id, or dots, would address the whole collection. */
export function checkPath(path: Fields = {}): void {
  for (const [name, value] of Object.entries(path)) {
    demand(typeof value === "string" && !/^\.{0,2}$/.test(value), name, "a text that is not empty or dots", value);
  }
}

export function pathOf(route: Route, path: Fields = {}): string {
  return route.replace(/^\w+ |\{(\w+)\}/g, (_, name) => (name ? encodeURIComponent(String(path[name])) : ""));
}
