import { invalidResponse } from "../errors.js";
import { type Parts, pathOf, type Route, type Session } from "../session.js";
import { type Fields, isFields, type Schemas } from "../types.js";
import { nextLink } from "./link.js";

/** Fetches pages as they are asked for, each in the session that `open` gives. */
export type Pager<Item> = (open: () => Session) => AsyncIterable<Item[]>;

type Job = Schemas["Job"];

/** A reply with no body is an empty page. */
export function itemsIn<Item>(route: Route, list: unknown = []): Item[] {
  if (Array.isArray(list) && list.every(isFields)) return list as Item[];
  throw invalidResponse(`${route} did not answer with a list. Check the baseUrl.`);
}

/** Pages that name the next one: in the `Link` header or, where the items lie under `key`, in `nextPageURL`. */
export function linkedPages<Item>(route: Route, parts: Parts, key?: string): Pager<Item> {
  return async function* (open) {
    const seen = new Set<string>();
    let url: URL | undefined;
    for (;;) {
      const session = open();
      const { data, error, response } = await session.request(route, { ...parts, url });
      if (error) throw error;
      const body = data as Fields | undefined;
      yield itemsIn<Item>(route, key ? body?.[key] : body);

      const next = key ? body?.nextPageURL || undefined : nextLink(response.headers.get("link") ?? "");
      if (next === undefined) return;
      url = resolve(route, next, url ?? firstAddress(session, route, parts));
      if (seen.has(url.href)) throw invalidResponse(`${route} goes in a loop: it names a page that it named before.`);
      seen.add(url.href);
    }
  };
}

function firstAddress({ setup }: Session, route: Route, { path }: Parts): URL {
  return new URL(setup.baseUrl.replace(/\/$/, "") + pathOf(route, path), globalThis.location?.href);
}

function resolve(route: Route, target: unknown, current: URL): URL {
  if (typeof target !== "string" || !URL.canParse(target, current)) {
    throw invalidResponse(`${route} names its next page in a way that cannot be read, so the list is not complete.`);
  }
  const url = new URL(target, current);
  if (url.origin === current.origin) return url;
  throw invalidResponse(
    `${route} names a next page at ${url.origin}. The token goes to no origin but ${current.origin}, so the list stops here.`,
  );
}

/** Sources give the size of a page of jobs as 1000 and as 1001. */
const FULL_PAGE = 1000;

export const hasEnded = ({ status }: Job): boolean => ["completed", "failed", "canceled"].includes(status);

/**
 * Jobs have no cursor: each page asks for those created up to the last one seen.
 * The windows overlap by a millisecond, so that no job which shares it is missed.
 */
export function jobPages(query: object): Pager<Job> {
  const route = "GET /v1/jobs";
  return async function* (open) {
    const seen = new Set<string>();
    let window = {};
    for (;;) {
      const page = itemsIn<Job>(route, await open().send(route, { query: { ...query, ...window } }));
      const fresh = page.filter(({ _id }) => !seen.has(_id) && seen.add(_id));
      // Celigo may pin an active job to a page, whatever its date.
      const last = fresh.findLast(hasEnded) ?? fresh.at(-1);
      if (!last && page.length < FULL_PAGE) return;
      if (!last)
        throw invalidResponse(`${route} cannot get past a full page of jobs with one createdAt. Add a filter.`);
      yield fresh;
      window = { createdAt_lte: last.createdAt };
    }
  };
}
