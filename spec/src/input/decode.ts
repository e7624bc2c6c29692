import { isUtf8 } from "node:buffer";
import { InputError } from "../table/input-error.js";

/** Bytes as clean text. It refuses what is not Unicode, since a guessed code page would change data silently. */
export function decodeText(bytes: Buffer, name: string): string {
  const encoding = detectEncoding(bytes);
  const text = encoding === "utf-8" ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
  const valid = encoding === "utf-8" ? isUtf8(bytes) : bytes.length % 2 === 0;
  const fault = valid ? text.indexOf("\0") : text.indexOf("\ufffd");
  if (fault >= 0) {
    throw new InputError(`${name}:${lineAt(text, fault)}: this is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
  return cleanText(text);
}

export function cleanText(text: string): string {
  const bare = text.startsWith("\ufeff") ? text.slice(1) : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}

/** By the byte-order mark, or else by the zero byte that UTF-16 gives a first ASCII character. */
function detectEncoding([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
