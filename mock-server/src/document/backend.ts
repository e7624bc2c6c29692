import type { Api } from "@evenkeel/spec/table";
import type { Backend } from "../engine/backend.js";
import { documentGate } from "./gate.js";

export interface DocumentOptions {
  /** Serves the paths under this prefix alone, in place of those of the document's servers. */
  basePath?: string;
}

/** The backend for any document. */
export function documentBackend(api: Api, options: DocumentOptions = {}): Backend {
  return {
    ...documentGate(api, (status, errors) => ({ status, json: { errors } }), options.basePath),
    open: () => ({
      handle({ request, route }) {
        const [status, response] = Object.entries(route.operation?.responses ?? {})[0] ?? [];
        const json = Object.values(Object.values(response?.content ?? {})[0]?.examples ?? {})[0];
        return { reply: { status: Number(status) || 200, json }, applied: !["GET", "HEAD"].includes(request.method) };
      },
      rival: () => undefined,
    }),
  };
}
