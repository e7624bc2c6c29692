import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseData } from "../input/parse.js";
import { nameOf, readText } from "../input/read.js";
import type { Mapping } from "../table/data.js";
import { DocumentError } from "../table/document-error.js";
import { buildApi, copyDocument } from "../table/to-api.js";
import type { Api } from "../table/types.js";
import { readVersion } from "../table/upgrade/upgrade.js";
import { Bundle } from "./bundle.js";
import { faultIn, isRemote, readSource, type Source } from "./source.js";
import { Sources } from "./sources.js";

export interface LoadOptions {
  /** Fetch `http:` and `https:` references. Off by default, since a document could name any address. */
  remoteRefs?: boolean;
}

/**
 * The operation table of a document: the path or URL of a YAML or JSON file, `-` for standard input,
 * `celigo` for the built-in document, or an object, which is left unchanged.
 */
export async function loadApi(spec: string | URL | object, options: LoadOptions = {}): Promise<Api> {
  if (spec === "celigo") return structuredClone((await import("../celigo/index.js")).celigoApi());
  const root = await openRoot(spec);
  const sources = new Sources(root, options.remoteRefs ?? false);
  const bundle = new Bundle(sources);
  try {
    readVersion(root.data);
    await bundle.complete();
    const files = sources.urls
      .filter((url) => !isRemote(url) && !url.href.endsWith("/"))
      .map((url) => fileURLToPath(url));
    return { ...buildApi(root.data as Mapping), files };
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const { source, place } = bundle.locate(error.place);
    throw faultIn(source, place, error.problem);
  }
}

async function openRoot(spec: string | object): Promise<Source> {
  if (spec instanceof URL) return readSource(spec);
  // What has no file of its own refers to others from the working directory.
  const here = pathToFileURL(`${resolve()}/`);
  if (typeof spec !== "string") return { url: here, name: "the document", data: copyDocument(spec) };
  if (/^https?:\/\//i.test(spec) && URL.canParse(spec)) return readSource(new URL(spec));
  const name = nameOf(spec);
  const text = await readText(spec);
  return { url: spec === "-" ? here : pathToFileURL(spec), name, text, data: parseData(text, name) };
}
