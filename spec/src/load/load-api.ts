import { nameOf, readData } from "../input/read.js";
import { InputError } from "../table/input-error.js";
import { toApi } from "../table/to-api.js";
import type { Api, OpenApiDocument } from "../table/types.js";

export interface LoadOptions {
  /** Fetch `http:` and `https:` references. Off by default, since a document could name any address. */
  remoteRefs?: boolean;
}

/** The operation table of a document: a YAML or JSON file, `-` for standard input, or an object, left unchanged. */
export async function loadApi(source: string | object, _options: LoadOptions = {}): Promise<Api> {
  if (typeof source !== "string") return toApi(source as OpenApiDocument);
  const document = await readData(source);
  try {
    return toApi(document as OpenApiDocument);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${nameOf(source)}: ${error.message}`) : error;
  }
}
