import { redact } from "../errors/redact.js";
import type { Reading } from "../headers/reading.js";
import type { Classification } from "../options.js";
import { type Failure, failureOf } from "../retry/failure.js";
import { type Content, join } from "../transport/streams.js";
import type { Call } from "./call.js";

const MAX_ERROR_BYTES = 2 ** 20;
const MAX_KEPT_TEXT_LENGTH = 4096;
/** Under `createFetch`, what lies beyond this is left for the caller to stream. */
const READ_AHEAD_BYTES = 8 * 2 ** 20;
const ENDLESS_TYPE = /event-?stream|ndjson|jsonl|json-seq|stream\+json|x-mixed-replace/i;

const decoder = new TextDecoder();

/** How much of a body the attempt reads. Below 0, none. */
export function bytesToRead({ order, context }: Call, response: Response): number {
  if (!response.ok) return MAX_ERROR_BYTES;
  if (order.parseAs === "stream") return -1;
  if (order.parseAs !== "response") return context.maxBodyBytes;
  return ENDLESS_TYPE.test(response.headers.get("content-type") ?? "") ? -1 : READ_AHEAD_BYTES;
}

/** A failed reply's body: its JSON, or else the start of its text. */
function errorBody({ secrets, context }: Call, { chunks }: Content): unknown {
  // A server may echo a token as its JSON writer escapes it (PHP, .NET), or inside a URL.
  const forms = secrets.flatMap((secret) => [
    secret,
    secret.replaceAll("/", "\\/"),
    secret.replaceAll("+", "\\u002B"),
    secret.replace(/[+/=:]/g, encodeURIComponent),
  ]);
  const text = redact(decoder.decode(join(chunks)), forms);
  try {
    return (context.parseJson ?? JSON.parse)(text);
  } catch {
    return text.slice(0, MAX_KEPT_TEXT_LENGTH) || undefined;
  }
}

/** A reply outside 2xx. Its status decides, even if its body was cut. */
export function refused(call: Call, response: Response, content: Content, reading?: Partial<Reading>): Failure {
  const body = errorBody(call, content);
  let opinion: Classification | undefined;
  try {
    opinion = call.context.classify?.({ status: response.status, headers: response.headers, body });
  } catch {
    // It met a body that it did not expect, such as a proxy's page. The call's outcome must not be lost to that.
  }
  // A wait worked out from a field that is missing is NaN, which must fall back to backoff.
  const retryAfterMs =
    reading?.retryAfterMs ?? [opinion?.retryAfterMs].find((ms = -1) => Number.isFinite(ms) && ms >= 0);
  const isResend = call.hasKey && call.failures.some(({ inDoubt }) => inDoubt);
  return { ...failureOf(response, reading?.rateLimited, opinion?.as, isResend), body, retryAfterMs };
}

/** The data of a whole 2xx reply, or the failure if it cannot be read. */
export function accepted(call: Call, response: Response, content: Content): { data?: unknown; failure?: Failure } {
  const { parseAs } = call.order;
  if (parseAs === "stream" || parseAs === "response") return {};
  const type = response.headers.get("content-type") ?? "";
  const unreadable = (nature: Failure["nature"], why: string, body?: unknown) => ({
    failure: { kind: "invalid_response", nature, inDoubt: true, response, body, cause: new Error(why) } as const,
  });
  if (content.rest) return unreadable("terminal", 'the reply is over maxBodyBytes; use parseAs: "stream"');
  const bytes = join(content.chunks);
  if (bytes.length === 0) return {};
  if (parseAs === "blob") return { data: new Blob([bytes], { type }) };
  if (parseAs === "arrayBuffer") return { data: new Uint8Array(bytes).buffer };
  const text = decoder.decode(bytes);
  if (parseAs === "text") return { data: text };
  try {
    return { data: text.trim() ? (call.context.parseJson ?? JSON.parse)(text) : undefined };
  } catch {
    // What claims to be JSON and is not was probably damaged on its way. A page of HTML will come again.
    return unreadable(/json/i.test(type) ? "transient" : "terminal", "the reply is not JSON", errorBody(call, content));
  }
}
