import { EvenkeelError, isEvenkeelError } from "../errors/error.js";
import { readReply } from "../headers/reading.js";
import { failureOf } from "../retry/failure.js";

type Reply = Pick<Response, "status" | "headers">;

/** The status and headers of a reply, whichever HTTP library made it. */
export function replyIn(value: unknown): Reply | undefined {
  const { statusCode, status = statusCode, headers, body } = Object(value);
  if (!Number.isInteger(status) || typeof headers !== "object" || !headers) return undefined;
  // A stored resource may have a status and headers too, but it has no methods.
  if (![headers.get, body?.pipe, Object(value).pipe].some((each) => typeof each === "function")) return undefined;
  const pairs: [string, unknown][] = headers[Symbol.iterator] ? [...headers] : Object.entries(headers);
  const named = pairs.filter(([name]) => !name.startsWith(":"));
  return { status, headers: new Headers(named.map(([name, text]): [string, string] => [name, String(text)])) };
}

/** A failure that was returned instead of thrown: a call's result with an `error`, or a reply that is not 2xx. */
export function failureIn(returned: unknown, now: number): EvenkeelError | undefined {
  const { error, response, attempts } = Object(returned);
  const own = [returned, error].find(isEvenkeelError);
  // The SDK's result is taken at its word: a DELETE can succeed with a 404.
  if (own || (attempts > 0 && response instanceof Response)) return own;
  const reply = replyIn(returned) ?? replyIn(response);
  if (!reply || (reply.status >= 200 && reply.status < 300)) return undefined;
  const { rateLimited, retryAfterMs } = readReply(reply, now, []);
  const { kind, nature, inDoubt } = failureOf(reply as Response, rateLimited);
  return new EvenkeelError({
    kind,
    message: `The request failed with ${reply.status} ${kind}.`,
    status: reply.status,
    transient: nature !== "terminal",
    // `createFetch` sets this header where an earlier attempt was in doubt.
    applied: inDoubt || reply.headers.get("x-evenkeel-applied") === "unknown" ? "unknown" : "no",
    attempts: 1,
    retryAfterMs,
  });
}

/** Throws a failure or an error that was returned, which would otherwise pass for a success. */
export function throwIfFailed(returned: unknown, now: number): void {
  const failure = failureIn(returned, now) ?? [returned, Object(returned).error].find((each) => each instanceof Error);
  if (failure) throw failure;
}
