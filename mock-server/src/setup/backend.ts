import type { Api } from "@evenkeel/spec/table";
import type { DocumentOptions } from "../document/backend.js";
import type { Backend } from "../engine/backend.js";

/** The backend for a document, or the Celigo twin without one. Only the one that is needed gets loaded. */
export async function backendFor(api: Api | undefined, options: DocumentOptions): Promise<Backend> {
  if (api) return (await import("../document/backend.js")).documentBackend(api, options);
  return (await import("../celigo/backend.js")).celigoBackend();
}
