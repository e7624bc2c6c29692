import { EvenkeelError, isEvenkeelError } from "../errors/error.js";
import { readReply } from "../headers/reading.js";
import { failureOf } from "../retry/failure.js";

/** Throws a failure that was returned instead of thrown, which would otherwise pass for a success. */
export function throwIfFailed(returned: unknown, now: number): void {
  const { error } = Object(returned);
  if (isEvenkeelError(error)) throw error;
  const response: unknown = returned instanceof Response ? returned : error && Object(returned).response;
  if (!(response instanceof Response) || response.ok) return;
  const { rateLimited, retryAfterMs } = readReply(response, now, []);
  const { kind, nature, inDoubt } = failureOf(response, rateLimited);
  throw new EvenkeelError({
    kind,
    message: `The request failed with ${response.status} ${kind}.`,
    status: response.status,
    transient: nature !== "terminal",
    applied: inDoubt ? "unknown" : "no",
    attempts: 1,
    retryAfterMs,
  });
}
