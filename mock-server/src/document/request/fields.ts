import { decode } from "./router.js";

/** Values by name, in the order they came. They stay percent-encoded, as an encoded comma separates nothing. */
export type Fields = Map<string, string[]>;

export function parseQuery(query: string): Fields {
  return parsePairs(query.replaceAll("+", "%20"), "&");
}

export function parseCookies(header = ""): Fields {
  return parsePairs(header, ";");
}

export function parsePairs(text: string, separator: string): Fields {
  const fields: Fields = new Map();
  for (const pair of text.split(separator)) {
    if (!pair) continue;
    const equals = pair.includes("=") ? pair.indexOf("=") : pair.length;
    append(fields, decode(pair.slice(0, equals).trim()), pair.slice(equals + 1));
  }
  return fields;
}

export function append<Value>(map: Map<string, Value[]>, name: string, value: Value): void {
  const values = map.get(name);
  if (values) values.push(value);
  else map.set(name, [value]);
}
