import { demand, demandKeys } from "../../checks.js";
import { invalidResponse } from "../errors.js";
import { HELPER_KEYS, type HelperOptions, Session, type Setup } from "../session.js";
import type { Pager } from "./pages.js";

/** `timeout.totalMs` is for each page, since the caller's own work comes between them. */
export interface ListOptions extends HelperOptions {
  /** Stop after this many items. */
  maxItems?: number;
  /** Stop after this many pages. */
  maxPages?: number;
}

/** Items, fetched a page at a time as they are read. Each loop over it starts at the first page. */
export interface Listing<Item> extends AsyncIterable<Item> {
  toArray(): Promise<Item[]>;
}

const ENDLESS_PAGES = 100_000;

export function listing<Item>(setup: Setup, pager: Pager<Item>, options: ListOptions = {}): Listing<Item> {
  demandKeys(options, "options", [...HELPER_KEYS, "maxItems", "maxPages"]);
  const { maxItems = Infinity, maxPages = Infinity, ...shared } = options;
  for (const [name, cap] of Object.entries({ maxItems, maxPages })) {
    demand(cap === Infinity || (Number.isInteger(cap) && cap >= 0), name, "a whole number, 0 or more", cap);
  }

  async function* items(): AsyncGenerator<Item> {
    if (maxItems === 0 || maxPages === 0) return;
    let [itemCount, pageCount] = [0, 0];
    for await (const page of pager(() => new Session(setup, shared))) {
      for (const item of page) {
        yield item;
        if (++itemCount === maxItems) return;
      }
      if (++pageCount === maxPages) return;
      if (pageCount > ENDLESS_PAGES && maxPages === Infinity) {
        throw invalidResponse(`The list goes on past ${ENDLESS_PAGES} pages. Narrow it, or set maxPages.`);
      }
    }
  }
  return { [Symbol.asyncIterator]: items, toArray: () => collect(items()) };
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Every item of a list, under one session's deadline. */
export async function readAll<Item>(session: Session, pager: Pager<Item>): Promise<Item[]> {
  return (await collect(pager(() => session))).flat();
}
