import { type Mapping, maxDepth } from "../table/data.js";
import { InputError } from "../table/input-error.js";
import { lineAt } from "./decode.js";

/** `JSON.parse`, but a fault has its line, a repeated key is refused, and so is nesting past the limit. */
export function parseJson(text: string, name: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    if (countKeys(data, 1) === countWrittenKeys(text)) return data;
  } catch {
    // The engine's message may lack the position, and quotes the text, which may hold a secret.
  }
  const { offset, problem } = findFault(text);
  throw new InputError(`${name}:${lineAt(text, offset)}: ${problem}`);
}

/** NaN where the data is nested too deep. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > maxDepth) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys((value as Mapping)[key], depth + 1);
  return count;
}

function countWrittenKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at)) {
    at = endOfString(text, at);
    while (text.charCodeAt(at) <= 32) at++;
    if (text[at] === ":") count++;
  }
  return count;
}

/** The offset after the closing quote of the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}

/** Reads the text again, slowly, as far as its first fault. */
function findFault(text: string): { offset: number; problem: string } {
  let offset = 0;
  const take = (pattern: RegExp) => {
    while (/[ \t\n]/.test(text[offset] ?? "")) offset++;
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const fail = (problem: string): never => {
    throw new SyntaxError(problem);
  };
  const expected = (what: string) => {
    if (offset >= text.length) return fail(`this JSON ends too soon: expected ${what}.`);
    return fail(`this is not valid JSON: ${text[offset] === "/" ? "it allows no comments" : `expected ${what}`}.`);
  };
  const string = (what: string): string => {
    if (!take(/(?=")/y)) expected(what);
    const end = endOfString(text, offset);
    try {
      const value = JSON.parse(text.slice(offset, end)) as string;
      offset = end;
      return value;
    } catch {
      return fail("this is not valid JSON: a string is not closed on its line, or holds a tab or a bad escape.");
    }
  };
  const value = (depth: number): void => {
    if (take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) return;
    const isObject = take(/\{/y);
    if (!isObject && !take(/\[/y)) return void string("a value");
    if (depth > maxDepth) fail(`this is nested deeper than the limit of ${maxDepth} levels.`);
    const close = isObject ? /\}/y : /\]/y;
    if (take(close)) return;
    const keys = new Set<string>();
    do {
      if (take(/(?=[\]}])/y)) expected("more after the comma before this bracket");
      if (isObject) {
        const key = string("a key in double quotes");
        if (keys.has(key)) fail(`the key ${JSON.stringify(key)} is given twice. Keep one.`);
        keys.add(key);
        if (!take(/:/y)) expected("a colon");
      }
      value(depth + 1);
    } while (take(/,/y));
    if (!take(close)) expected(`a comma or ${isObject ? "}" : "]"}`);
  };
  try {
    value(1);
    take(/$/y);
    return expected("nothing after the first value");
  } catch (error) {
    return { offset, problem: (error as Error).message };
  }
}
