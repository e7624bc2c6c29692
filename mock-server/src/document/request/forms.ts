import type { Api, Media } from "@evenkeel/spec/table";
import { type JsonObject, parseJson } from "../json.js";
import { coerce, outline } from "./coerce.js";
import { append, type Fields, parseQuery } from "./fields.js";
import { decode } from "./router.js";
import { fromFields } from "./styles.js";

const maxFields = 10_000;

export function readUrlEncoded(api: Api, media: Media, text: string): JsonObject {
  return readFields(api, media, parseQuery(text));
}

/** A file counts as its content, as text. Throws a `SyntaxError` for a malformed form. */
export async function readMultipart(api: Api, media: Media, bytes: Uint8Array, type: string): Promise<JsonObject> {
  const form = await new Response(bytes as BodyInit, { headers: { "content-type": type } }).formData().catch(() => {
    throw new SyntaxError("Its parts do not follow the boundary in its Content-Type");
  });
  const fields: Fields = new Map();
  for (const [name, part] of form) {
    append(fields, name, (typeof part === "string" ? part : await part.text()).replaceAll("%", "%25"));
  }
  return readFields(api, media, fields);
}

function readFields(api: Api, media: Media, fields: Fields): JsonObject {
  if (fields.size > maxFields) throw new SyntaxError(`It has more than ${maxFields} fields`);
  const { properties, additional } = outline(api, media.schema);
  const groups = new Map<string, [string, string[]][]>();
  for (const field of fields)
    append(groups, properties.has(field[0]) ? field[0] : field[0].replace(/\[.*/s, ""), field);

  const entries = [...groups].map(([name, group]) => {
    const schema = (properties.get(name) ?? additional) as Media["schema"];
    const encoding = media.encoding?.[name];
    const style = fields.has(name) ? (encoding?.style ?? "form") : "deepObject";
    const spelling = { name, schema, style, explode: encoding?.explode ?? style === "form" };
    const value = fromFields(api, spelling, new Map(group), new Set()) ?? decode(group[0]?.[1][0] ?? "");
    return [name, coerce(api, schema, withJson(api, schema, value))];
  });
  return Object.fromEntries(entries);
}

/** A field that holds an object, or a list of them, travels as JSON. */
function withJson(api: Api, schema: unknown, value: unknown): unknown {
  const { types, items } = outline(api, schema);
  if (Array.isArray(value)) return value.map((item) => withJson(api, items, item));
  if (typeof value !== "string" || types.has("string")) return value;
  const holdsObjects = types.has("object") || outline(api, items).types.has("object");
  try {
    return holdsObjects ? parseJson(value) : value;
  } catch {
    return value;
  }
}
