import { undefinedIfMissing } from "../errors.js";
import { type Listing, type ListOptions, listing } from "../paging/listing.js";
import { linkedPages } from "../paging/pages.js";
import { type HelperOptions, Session, type Setup, send, WRITE_KEYS, type WriteOptions } from "../session.js";
import type { Fields, Schemas, Stored } from "../types.js";
import { type Collection, creator } from "../writes/create.js";
import { hasContentOf } from "../writes/likeness.js";
import { orLookAfter } from "../writes/look.js";
import { type Change, updater } from "../writes/update.js";

/** The helpers of a configuration resource. */
export interface Resource<Item, Input, ListItem, Query> {
  /** In the query, `limit` is the size of a page. */
  list(query?: Query, options?: ListOptions): Listing<ListItem>;
  get(id: string, options?: HelperOptions): Promise<Item>;
  /** Like `get`, but a 404 gives `undefined`. */
  find(id: string, options?: HelperOptions): Promise<Item | undefined>;
  /** If the write is in doubt, looks for it before it sends it again. */
  create(body: Input, options?: WriteOptions): Promise<Item>;
  /** Reads, changes and writes, and starts over if another writer got in between. */
  update(id: string, change: Change<Item, Item | Input>, options?: WriteOptions): Promise<Item>;
  /** Erases the fields that `body` leaves out. */
  replace(id: string, body: Item | Input, options?: HelperOptions): Promise<Item>;
  /** A JSON Patch. Each resource allows only some paths. */
  patch(id: string, operations: Schemas["JsonPatch"], options?: HelperOptions): Promise<void>;
  delete(id: string, options?: HelperOptions): Promise<void>;
}

/** Adding to a list, or removing from it, has another effect the second time. */
const shiftsList = ({ op, path }: Schemas["JsonPatch"][number]): boolean => op !== "replace" && /\/(\d+|-)$/.test(path);

export function resourceHelpers<Item, Input, ListItem, Query>(
  setup: Setup,
  collection: Collection,
): Resource<Item, Input, ListItem, Query> {
  const item = `/v1/${collection}/{_id}` as const;
  const create = creator(collection);
  const update = updater(collection);
  const get = (_id: string, options?: HelperOptions) => send<Item>(setup, `GET ${item}`, { path: { _id } }, options);
  return {
    list: (query, options) =>
      listing(setup, linkedPages<ListItem>(`GET /v1/${collection}`, { query: query as object }), options),
    get,
    find: (id, options) => get(id, options).catch(undefinedIfMissing),
    create: async (body, options) => create(new Session(setup, options, WRITE_KEYS), body) as Promise<Item>,
    update: async (id, change, options) =>
      update(new Session(setup, options, WRITE_KEYS), id, change as Change<Stored, unknown>) as Promise<Item>,
    async replace(_id, body, options) {
      const session = new Session(setup, options);
      const path = { _id };
      return orLookAfter("conflict", session, session.send<Item>(`PUT ${item}`, { path, body }), async () => {
        const stored = await session.send<Stored>(`GET ${item}`, { path });
        return hasContentOf(stored, body as Fields) ? (stored as Item) : undefined;
      });
    },
    async patch(_id, body, options) {
      const repeat = Array.isArray(body) && body.some(shiftsList) ? "unsafe" : undefined;
      await send(setup, `PATCH ${item}`, { path: { _id }, body, repeat }, options);
    },
    delete: (_id, options) => send(setup, `DELETE ${item}`, { path: { _id } }, options),
  };
}
