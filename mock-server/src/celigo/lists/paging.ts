import type { JsonObject } from "../../document/json.js";
import type { MockRequest, Outcome } from "../../engine/backend.js";
import { isId } from "../fields.js";
import { answerList, type Context } from "../handler.js";
import { refuse } from "../refusal.js";
import type { Row } from "../state/collection.js";
import { projectionOf } from "./projection.js";

/** Rows in the order of a list, and where in them a cursor resumes. */
export interface Ordered {
  rows: Row[];
  indexAfter(id: string): number;
}

type Match = (doc: JsonObject) => boolean;

/** The page that `after`, `skip` and `limit` ask for, and the path and query of the next where there is one. */
export function pageOf(context: Context, source: Ordered, matches: Match, defaultLimit: number) {
  const { after, skip = 0, limit = defaultLimit } = context.query as { after?: string; skip?: number; limit?: number };
  if (after && !isId(after)) refuse(400, "invalid_query_params", "`after` is not a cursor of this list.", "after");
  const page: Row[] = [];
  let skipped = 0;
  for (let index = after ? source.indexAfter(after) : 0; index < source.rows.length; index++) {
    const row = source.rows[index] as Row;
    if (!matches(row.doc) || skipped++ < skip) continue;
    if (page.length === limit) return { page, next: nextPage(context.request, (page.at(-1) as Row).id) };
    page.push(row);
  }
  return { page };
}

function nextPage({ path, query }: MockRequest, after: string): string {
  const parameters = new URLSearchParams(query);
  parameters.delete("skip");
  parameters.set("after", after);
  return `${path}?${parameters}`;
}

export interface Listing {
  matches: Match;
  identity: string[];
  /** What a list shows of a document, where that is not all of it. */
  show?(doc: JsonObject): JsonObject;
}

/** A page as a bare array, with the next in the `Link` header. */
export function linkedList(context: Context, source: Ordered, { matches, identity, show }: Listing): Outcome {
  const project = projectionOf(context, identity);
  const { page, next } = pageOf(context, source, matches, 1000);
  const outcome = answerList(page.map(({ doc }) => project(show ? show(doc) : doc)));
  if (next) outcome.reply.headers = { link: `<${context.request.origin}${next}>; rel="next"` };
  return outcome;
}
