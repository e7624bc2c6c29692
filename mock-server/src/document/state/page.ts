import type { Api, Operation } from "@evenkeel/spec/table";
import type { JsonObject } from "../json.js";
import { outline } from "../request/coerce.js";
import { listIn } from "./layout.js";

/** A draft of a list's reply. It pages by number or offset; where the API pages by cursor, all is on the first page. */
export function draftPage(api: Api, operation: Operation, schema: unknown, query: JsonObject, all: unknown[]): unknown {
  const asked = (pattern: RegExp) => {
    const value = Number(Object.entries(query).find(([name]) => pattern.test(name))?.[1]);
    return value >= 0 ? value : undefined;
  };
  const hasCursor = operation.parameters.some(({ name }) => /cursor|after$|token$/i.test(name));
  const page = asked(/^page(_?number)?$/i);
  const offset = asked(/^\$?(offset|skip)$/i);
  const isPaged = !hasCursor || page !== undefined || offset !== undefined;
  const size = (isPaged && asked(/^\$?(limit|top|per_?page|page_?size)$/i)) || all.length;
  const start = offset ?? Math.max(0, (page ?? 1) - 1) * size;
  const items = all.slice(start, start + size);

  const field = listIn(api, schema)?.field;
  if (field === undefined) return items;
  const counts = [...outline(api, schema).properties.keys()].flatMap((name): [string, unknown][] => {
    if (/^(total|count|total_?(count|items|results|size))$/i.test(name)) return [[name, all.length]];
    return /^has_?(more|next)/i.test(name) ? [[name, start + size < all.length]] : [];
  });
  return { ...Object.fromEntries(counts), [field]: items };
}
