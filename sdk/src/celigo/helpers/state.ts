import { undefinedIfMissing } from "../errors.js";
import { type HelperOptions, type Setup, send } from "../session.js";
import type { Fields, Schemas } from "../types.js";

type Value = Schemas["StateValue"];

/** JSON values by key. */
export interface StateScope {
  keys(options?: HelperOptions): Promise<string[]>;
  get(key: string, options?: HelperOptions): Promise<Value>;
  find(key: string, options?: HelperOptions): Promise<Value | undefined>;
  /** The value is an object or a list, and not empty. */
  set(key: string, value: Value, options?: HelperOptions): Promise<void>;
  delete(key: string, options?: HelperOptions): Promise<void>;
  /** Deletes every key. */
  clear(options?: HelperOptions): Promise<void>;
}

/** The account's own state. */
export interface State extends StateScope {
  /** The state of one resource. */
  of(resourceType: "exports" | "imports" | "integrations", id: string): StateScope;
}

function scope(setup: Setup, all: "/v1/state" | "/v1/{resourceType}/{_id}/state", path?: Fields): StateScope {
  const one = `${all}/{key}` as const;
  const get: StateScope["get"] = (key, options) => send(setup, `GET ${one}`, { path: { ...path, key } }, options);
  return {
    keys: async (options) =>
      (await send<Schemas["StateKeys"] | undefined>(setup, `GET ${all}`, { path }, options))?.keys ?? [],
    get,
    find: (key, options) => get(key, options).catch(undefinedIfMissing),
    async set(key, body, options) {
      await send(setup, `PUT ${one}`, { path: { ...path, key }, body, parseAs: "text" }, options);
    },
    delete: (key, options) => send(setup, `DELETE ${one}`, { path: { ...path, key } }, options),
    clear: (options) => send(setup, `DELETE ${all}`, { path }, options),
  };
}

export function stateHelpers(setup: Setup): State {
  return {
    ...scope(setup, "/v1/state"),
    of: (resourceType, _id) => scope(setup, "/v1/{resourceType}/{_id}/state", { resourceType, _id }),
  };
}
