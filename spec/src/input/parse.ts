import { InputError } from "../table/input-error.js";
import { cleanText, decodeText } from "./decode.js";
import { parseJson } from "./json.js";
import { parseYaml } from "./yaml.js";

/** JSON or YAML, as text or a file's bytes, as plain data. `name` is what an error calls it. */
export function parseData(source: string | Uint8Array, name: string): unknown {
  const text = typeof source === "string" ? cleanText(source) : decodeText(Buffer.from(source), name);
  const data = isJson(text, name) ? parseJson(text, name) : parseYaml(text, name);
  if (data === undefined) throw new InputError(`${name}: this is empty. Give JSON or YAML.`);
  return data;
}

/** YAML would take most broken JSON too, and read a typo or a comment as text. So what looks like JSON must be JSON. */
function isJson(text: string, name: string): boolean {
  if (/\.json$/i.test(name)) return /^\s*[{[/]/.test(text);
  if (/^\s*\/[/*]\s/.test(text)) return true;
  if (!/^\s*[{[][\s{[]*("|\/[/*])/.test(text)) return false;
  return !/\.ya?ml$/i.test(name);
}
