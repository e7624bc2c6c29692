import type { Api, Parameter } from "@evenkeel/spec/table";
import { isObject, type JsonObject } from "../json.js";
import { outline } from "./coerce.js";
import { type Fields, parsePairs } from "./fields.js";
import { decode } from "./router.js";

/** How a value is spelled as text: a parameter, or a field of a form. */
export type Spelling = Pick<Parameter, "name" | "style" | "explode" | "schema">;

const separators: Record<string, RegExp> = { spaceDelimited: /%20| /, pipeDelimited: /\||%7C/i };
const maxBrackets = 20;

/** Reads a value from a query, cookies or a form. `taken` names the fields that belong to other values. */
export function fromFields(api: Api, spelling: Spelling, fields: Fields, taken: Set<string>): unknown {
  const { name, style, explode, schema } = spelling;
  const { types, properties } = outline(api, schema);
  const values = fields.get(name);
  if (!values) {
    if (!types.has("object") && !types.has("array") && style !== "deepObject") return undefined;
    const bracketed = fromBrackets(name, fields);
    if (bracketed !== undefined || !types.has("object") || style !== "form" || !explode) return bracketed;
    const own = [...fields].filter(([key]) =>
      properties.size > 0 ? properties.has(key) : !taken.has(key.split("[")[0] as string),
    );
    return own.length > 0 ? Object.fromEntries(own.map(([key, texts]) => [key, oneOrMany(texts)])) : undefined;
  }
  if (explode || types.has("string") || !(types.has("array") || types.has("object"))) return oneOrMany(values);
  // Clients differ on whether they encode the separating commas, so those count where there is no bare one.
  const split = (text: string) => text.split(separators[style] ?? (text.includes(",") ? "," : /%2C/i));
  const items = values.flatMap((text) => (text === "" ? [] : split(text))).map(decode);
  return types.has("array") ? items : fromAlternating(items);
}

/** Reads a value from a path's segment or a header, in the `simple`, `label` or `matrix` style. */
export function fromText(api: Api, { name, style, explode, schema }: Spelling, text: string): unknown {
  const { types } = outline(api, schema);
  if (style === "matrix") {
    const fields = parsePairs(text.replaceAll("%", "%25"), ";");
    return text.startsWith(";")
      ? fromFields(api, { name, style: "form", explode, schema }, fields, new Set())
      : undefined;
  }
  if (style === "label" && !text.startsWith(".")) return undefined;
  const bare = style === "label" ? text.slice(1) : text;
  if (types.has("string") || !(types.has("array") || types.has("object"))) return bare;
  const items = bare.split(style === "label" && explode ? "." : ",").map((item) => item.trim());
  if (types.has("array")) return items;
  return fromAlternating(explode ? items.flatMap((item) => item.split(/=(.*)/s, 2)) : items);
}

function oneOrMany(texts: string[]): string | string[] {
  return texts.length === 1 ? decode(texts[0] as string) : texts.map(decode);
}

/** `role,admin,name,Ada`. An odd number of items stays a list, which no object's schema accepts. */
function fromAlternating(items: string[]): unknown {
  if (items.length % 2 === 1) return items;
  return Object.fromEntries(items.flatMap((key, index) => (index % 2 === 0 ? [[key, items[index + 1]]] : [])));
}

/** `filter[owner][name]=Ada` and `tags[]=a`. */
function fromBrackets(name: string, fields: Fields): unknown {
  const root: JsonObject = Object.create(null);
  for (const [key, texts] of fields) {
    if (!key.startsWith(`${name}[`) || !key.endsWith("]")) continue;
    const steps = [name, ...key.slice(name.length + 1, -1).split("][", maxBrackets)];
    const isList = steps.at(-1) === "";
    if (isList) steps.pop();
    const last = steps.pop() as string;
    let parent = root;
    for (const step of steps) {
      if (!isObject(parent[step])) parent[step] = Object.create(null);
      parent = parent[step] as JsonObject;
    }
    parent[last] = isList ? texts.map(decode) : oneOrMany(texts);
  }
  return root[name];
}
