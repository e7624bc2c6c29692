import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { InputError } from "../table/input-error.js";
import { decodeText } from "./decode.js";
import { parseData } from "./parse.js";

const maxMegabytes = 128;

const reasons: Record<string, string> = {
  ENOENT: "there is no such file. Check the path.",
  ENOTDIR: "there is no such file. Check the path.",
  EISDIR: "this is a folder. Name a file in it.",
  EACCES: "it may not be read. Check its permissions.",
};

/** A file's text, or standard input's for `-`: from UTF-8 or UTF-16, with no byte-order mark, lines ending in LF. */
export async function readText(path: string): Promise<string> {
  const name = nameOf(path);
  try {
    if (path === "-") return await collectText(process.stdin, name);
    const status = await stat(path);
    // A pipe has no size to check beforehand.
    if (!status.isFile()) return await collectText(createReadStream(path), name);
    checkSize(status.size, name);
    return decodeText(await readFile(path), name);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name}: ${reasons[code] ?? message}`, { cause: error });
  }
}

/** The JSON or YAML in a file, or on standard input for `-`. The content tells which it is. */
export async function readData(path: string): Promise<unknown> {
  return parseData(await readText(path), nameOf(path));
}

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

export async function collectText(stream: AsyncIterable<Uint8Array>, name: string): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkSize(bytes, name);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks), name);
}

function checkSize(bytes: number, name: string): void {
  if (bytes <= maxMegabytes * 2 ** 20) return;
  throw new InputError(`${name}: this is over the limit of ${maxMegabytes} MB. Split it into smaller files.`);
}
