import type { Api, Media } from "@evenkeel/spec/table";
import { isObject } from "../json.js";
import { essenceOf, isJsonType } from "../media-type.js";
import { outline } from "../request/coerce.js";
import { partsOf } from "../schema/parts.js";

const standIns: Record<string, string> = { "text/*": "text/plain", "image/*": "image/png" };

/** The `Content-Type` to send for a declared type, which may be a range. */
export function concreteType(declared: string): string {
  if (!declared.includes("*")) return headerText(declared);
  return standIns[declared] ?? (/^(\*|application)\//.test(declared) ? "application/json" : "application/octet-stream");
}

/** A value as the text of a body. In any type but JSON, text is taken to be written already. */
export function encode(api: Api, contentType: string, media: Media, value: unknown): string {
  const type = essenceOf(contentType);
  if (isJsonType(type)) return JSON.stringify(value);
  if (typeof value === "string") return value;
  if (/[/+]xml$/.test(type)) return element(api, media.schema, value, undefined);
  if (type === "application/x-www-form-urlencoded" && isObject(value)) {
    return String(new URLSearchParams(Object.entries(value).map(([name, field]) => [name, plainText(field)])));
  }
  if (/(ndjson|jsonl)$/.test(type))
    return [value]
      .flat()
      .map((line) => `${JSON.stringify(line)}\n`)
      .join("");
  return type === "text/event-stream" ? `data: ${JSON.stringify(value)}\n\n` : JSON.stringify(value);
}

/** A value in a header's `simple` style, without the characters that a header cannot carry. */
export function headerText(value: unknown): string {
  const items = isObject(value) ? Object.entries(value).flat() : [value].flat();
  return items
    .map(plainText)
    .join(",")
    .replace(/[^\x20-\x7e]+/g, " ")
    .trim();
}

function plainText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Follows the `xml` keyword's `name`, `attribute` and `wrapped`. The root has no `field`. */
function element(api: Api, schema: unknown, value: unknown, field: string | undefined): string {
  const xml = xmlOf(api, schema);
  const reference = isObject(schema) && typeof schema.$ref === "string" ? schema.$ref.split("/").at(-1) : undefined;
  const tag = xmlName(xml.name ?? field ?? reference ?? "root");
  const { properties, items } = outline(api, schema);
  if (Array.isArray(value)) {
    const children = value.map((item) => element(api, items, item, field ?? "item")).join("");
    return xml.wrapped || field === undefined ? `<${tag}>${children}</${tag}>` : children;
  }
  if (!isObject(value)) return `<${tag}>${escapeXml(value ?? "")}</${tag}>`;
  let [attributes, children] = ["", ""];
  for (const [name, member] of Object.entries(value)) {
    const own = xmlOf(api, properties.get(name));
    if (own.attribute) attributes += ` ${xmlName(own.name ?? name)}="${escapeXml(member)}"`;
    else children += element(api, properties.get(name), member, name);
  }
  return `<${tag}${attributes}>${children}</${tag}>`;
}

const xmlOf = (api: Api, schema: unknown) =>
  partsOf(api, schema)
    .map((part) => part.xml)
    .find(isObject) ?? {};
const xmlName = (name: unknown) => String(name).replace(/[^\w.-]|^(?![a-z_])/gi, "_");
const escapeXml = (value: unknown) =>
  plainText(value).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
