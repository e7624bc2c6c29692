import { createRequire } from "node:module";
import { InputError } from "../table/input-error.js";
import { cleanText, lineAt } from "./decode.js";

/** JSON or YAML text as plain data. `name` is what an error calls it. */
export function parseData(source: string, name: string): unknown {
  const text = cleanText(source);
  if (text.trim() === "") throw new InputError(`${name}: this is empty. Give JSON or YAML.`);
  try {
    return JSON.parse(text);
  } catch {
    const yaml = createRequire(import.meta.url)("yaml") as typeof import("yaml");
    try {
      return yaml.parse(text, { merge: true, prettyErrors: false, logLevel: "error" });
    } catch (error) {
      const { pos, message } = error as import("yaml").YAMLError;
      throw new InputError(`${name}${pos ? `:${lineAt(text, pos[0])}` : ""}: ${message}`);
    }
  }
}
