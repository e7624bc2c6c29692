import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { findLine } from "../input/find-line.js";
import { parseData } from "../input/parse.js";
import { collectText, readText } from "../input/read.js";
import { DocumentError } from "../table/document-error.js";
import { InputError } from "../table/input-error.js";
import type { Place } from "../table/pointer.js";

const fetchTimeoutMs = 30_000;

/** One file of a document. */
export interface Source {
  /** What its references are relative to. */
  url: URL;
  /** What an error calls it. */
  name: string;
  text?: string;
  data: unknown;
}

/** An error that names the file, the line and the place. */
export function faultIn({ name, text }: Source, place: Place, problem: string): InputError {
  const line = text === undefined || place.length === 0 ? undefined : findLine(text, place);
  return new InputError(`${name}${line ? `:${line}` : ""}: ${new DocumentError(place, problem).message}`);
}

export function isRemote({ protocol }: URL): boolean {
  return protocol === "http:" || protocol === "https:";
}

export async function readSource(url: URL): Promise<Source> {
  // A URL's query and password may be secrets.
  const name = isRemote(url) ? url.origin + url.pathname : relative(".", fileURLToPath(url)) || ".";
  const text = await (isRemote(url) ? download(url, name) : readText(name === "-" ? "./-" : name));
  return { url, name, text, data: parseData(text, name) };
}

async function download(url: URL, name: string): Promise<string> {
  if (url.username || url.password)
    throw new InputError(`${name}: a URL with a password is not fetched. Save the file.`);
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(fetchTimeoutMs) });
    if (response.ok && response.body) return await collectText(response.body, name);
    await response.body?.cancel();
    throw new InputError(`${name}: the server answered ${response.status}. Check the address, or save the file.`);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new InputError(`${name}: it could not be fetched (${message}). Check the address, or save the file.`);
  }
}
