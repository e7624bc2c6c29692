import { type Api, InputError } from "@evenkeel/spec/table";
import type { DocumentOptions } from "../document/backend.js";
import type { Backend } from "../engine/backend.js";

/** The backend for a document, or the Celigo twin without one. Only the one that is needed gets loaded. */
export async function backendFor(api: Api | undefined, options: DocumentOptions): Promise<Backend> {
  if (api) return (await import("../document/backend.js")).documentBackend(api, options);
  if (options.basePath !== undefined) throw new InputError("A base path needs a document: the twin serves under /v1.");
  return (await import("../celigo/backend.js")).celigoBackend();
}
