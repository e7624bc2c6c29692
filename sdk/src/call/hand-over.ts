import { discard, reopen } from "../transport/streams.js";
import type { Signal } from "../waiting.js";
import type { Outcome } from "./loop.js";

/** Stands in for the reply that was lost. */
export function standIn(data: unknown): Response {
  if (data instanceof Response) return data;
  const headers = { "x-evenkeel-reconciled": "true" };
  return new Response(null, { status: data === undefined ? 204 : 200, headers });
}

/** A call's outcome as `fetch` would give it: a reply that can be read, whatever its status, or else a rejection. */
export function toResponse({ last, data, error, reconciled }: Outcome, signal: Signal): Response {
  if (reconciled) {
    return data === undefined || data instanceof Response ? standIn(data) : Response.json(data, standIn(data));
  }
  const { response, content, broken } = last ?? {};
  if (response && content && error?.kind !== "aborted" && !(broken && response.ok)) {
    const copy = reopen(response, broken ? { chunks: content.chunks } : content, signal);
    // A refusal reads as "nothing happened", which is untrue once an earlier attempt was in doubt.
    if (error?.applied === "unknown" && copy !== response) copy.headers.set("x-evenkeel-applied", "unknown");
    return copy;
  }
  if (content) discard(content);
  throw error;
}
