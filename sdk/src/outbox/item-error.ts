import { isEvenkeelError } from "../errors/error.js";
import { describeCause } from "../errors/redact.js";
import type { ItemError } from "./item.js";

const MAX_MESSAGE_LENGTH = 4000;

// The SDK masks its own token. Of other code's errors only the usual shapes of a credential are known.
const CREDENTIALS = [
  /(\b(?:bearer|basic) +)[\w.~+/=-]{6,}/gi,
  /(\/\/)[^\s/]+(?=@)/g,
  /(https?:\/\/[^\s?]{0,2000}\?)\S+/gi,
  /((?:token|secret|password|api[_-]?key|authorization|cookie)\\?["']? ?[:=] ?\\?["']?)(?!bearer |basic )[^\s"'&,;\\]+/gi,
  /()\beyJ[\w-]+\.[\w.-]+/g,
];

const mask = (text: string, shapes: RegExp[]): string =>
  shapes.reduce((masked, shape) => masked.replace(shape, "$1[redacted]"), text.slice(0, MAX_MESSAGE_LENGTH));

/** An error that is not the SDK's says nothing of its effect, so the write is in doubt. */
export function itemErrorFrom(thrown: unknown, at: number): ItemError {
  if (!isEvenkeelError(thrown)) {
    return {
      kind: "thrown",
      message: mask(describeCause(thrown), CREDENTIALS),
      transient: true,
      applied: "unknown",
      at,
    };
  }
  const { kind, status, requestId, retryAfterMs, applied } = thrown;
  // An abort says nothing against the write itself.
  const transient = thrown.transient || kind === "aborted";
  // The last shapes would also hide a server's words on a field, as in `password: is too short`.
  const message = mask(thrown.message, CREDENTIALS.slice(0, 3));
  return { kind, message, status, requestId, retryAfterMs, transient, applied, at };
}

export const interruption = (at: number): ItemError => ({
  kind: "interrupted",
  message: "The worker died or lost its lease before it recorded the outcome.",
  transient: true,
  applied: "unknown",
  at,
});

export const hanging = (step: string, transient: boolean, at: number): ItemError => ({
  kind: "timeout",
  message: `The handler's ${step} passed its timeoutMs and ignored its signal, so it may still be running.`,
  transient,
  applied: "unknown",
  at,
});
