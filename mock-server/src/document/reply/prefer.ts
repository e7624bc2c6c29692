import type { MockRequest } from "../../engine/backend.js";
import { parseQuery } from "../request/fields.js";
import { unquote } from "../request/parameters.js";
import { decode } from "../request/router.js";

/** What a test asks for, in `Prefer` or in the query as `__code`, `__example` and `__dynamic`. */
export interface Preference {
  code?: string;
  example?: string;
  dynamic?: string;
}

export function preferenceOf({ headers, query }: MockRequest): Preference | undefined {
  if (headers.prefer === undefined && !query.includes("__")) return undefined;
  const fields = parseQuery(query);
  const wishes = (["code", "example", "dynamic"] as const).flatMap((name) => {
    const inHeader = new RegExp(`(?:^|[,; ])${name} ?= ?("[^"]*"|[^,;]*)`, "i").exec(headers.prefer ?? "")?.[1];
    const inQuery = fields.get(`__${name}`)?.[0];
    const value = inHeader?.replace(/ +(code|example|dynamic)=.*/, "").trim() ?? (inQuery && decode(inQuery));
    return value === undefined || (name === "dynamic" && value !== "true") ? [] : [[name, unquote(value)]];
  });
  return wishes.length > 0 ? Object.fromEntries(wishes) : undefined;
}
