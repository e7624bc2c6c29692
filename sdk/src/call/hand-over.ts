import type { Result } from "../client/types.js";
import type { EvenkeelError } from "../errors/error.js";
import { discard, reopen } from "../transport/streams.js";
import type { Signal } from "../waiting.js";
import type { Call } from "./call.js";
import type { Outcome } from "./loop.js";

/** Stands in for the reply that was lost. */
function standIn(data: unknown): Response {
  if (data instanceof Response) return data;
  const headers = { "x-evenkeel-reconciled": "true" };
  return new Response(null, { status: data === undefined ? 204 : 200, headers });
}

/** The stand-in, with the write as its body. One that is not JSON (a BigInt, a cycle) must not fail a call that succeeded. */
function standInWithBody(data: unknown): Response {
  try {
    if (data !== undefined && !(data instanceof Response)) return Response.json(data, standIn(data));
  } catch {}
  return standIn(data);
}

/** A call's outcome as the typed client gives it. */
export function toResult({ attempts, order }: Call, { last, data, error, reconciled }: Outcome): Result {
  if (!last) return error ? { error, attempts } : { data, response: standIn(data), attempts, reconciled };
  if (error) {
    discard(last.content);
    return { error, response: last.response, attempts };
  }
  if (order.parseAs !== "stream") return { data, response: last.response as Response, attempts };
  const response = reopen(last.response as Response, last.content, order.signal);
  return { data: response.body ?? undefined, response, attempts };
}

/** A call's outcome as `fetch` would give it: a reply that can be read, whatever its status, or else the error. */
export function toResponse({ last, data, error, reconciled }: Outcome, signal: Signal): Response | EvenkeelError {
  if (reconciled) return standInWithBody(data);
  if (!last?.response || error?.kind === "aborted" || (last.broken && last.response.ok)) {
    if (last) discard(last.content);
    return error as EvenkeelError;
  }
  const copy = reopen(last.response, last.content, signal);
  // A refusal reads as "nothing happened", which is untrue once an earlier attempt was in doubt.
  if (error?.applied === "unknown" && copy !== last.response) copy.headers.set("x-evenkeel-applied", "unknown");
  return copy;
}
