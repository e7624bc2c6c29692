import { isObject, type JsonObject } from "../../document/json.js";
import type { Context } from "../handler.js";
import { refuse } from "../refusal.js";

/** Field names, each with those chosen inside it, or `true` for the whole field. */
type Selection = Map<string, Selection | true>;

/** What `include` or `exclude` makes of each item of a list. Neither can remove the `identity` fields. */
export function projectionOf({ query, request }: Context, identity: string[]): (item: JsonObject) => unknown {
  if (/(^|&)(in|ex)clude(\[|%5b)/i.test(request.query)) {
    refuse(500, "internal_error", "Celigo fails on `include[]` and `exclude[]`. Separate the fields with commas.");
  }
  const { include, exclude } = query as { include?: string; exclude?: string };
  if (include && exclude) refuse(400, "invalid_query_params", "Send `include` or `exclude`, not both.");
  const list = include || exclude;
  if (!list) return (item) => item;
  if (!/^[\w.,]+$/.test(list)) {
    const field = include ? "include" : "exclude";
    refuse(400, "invalid_query_params", `\`${field}\` takes letters, digits, dots, underscores and commas.`, field);
  }
  const paths = list.split(",").filter((path) => !identity.includes(path));
  const selection = select(include ? [...identity, ...paths] : paths);
  return (item) => (include ? keep(item, selection) : drop(item, selection));
}

function select(paths: string[]): Selection {
  const root: Selection = new Map();
  for (const path of paths) {
    const steps = path.split(".");
    const last = steps.pop() as string;
    let node: Selection | true = root;
    for (const step of steps) {
      if (node === true) break;
      if (!node.has(step)) node.set(step, new Map());
      node = node.get(step) as Selection | true;
    }
    if (node !== true) node.set(last, true);
  }
  return root;
}

/** Undefined where nothing was chosen, so that a parent without the field disappears too. */
function keep(value: unknown, selection: Selection | true | undefined): unknown {
  if (selection === true) return value;
  if (!selection || typeof value !== "object" || value === null) return undefined;
  if (Array.isArray(value)) {
    const items = value.map((item) => keep(item, selection)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, keep(inner, selection.get(key))])
    .filter(([, inner]) => inner !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function drop(value: unknown, selection: Selection | undefined): unknown {
  if (!selection) return value;
  if (Array.isArray(value)) return value.map((item) => drop(item, selection));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) => {
      const chosen = selection.get(key);
      return chosen === true ? [] : [[key, drop(inner, chosen)]];
    }),
  );
}
