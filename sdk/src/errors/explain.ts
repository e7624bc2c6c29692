import type { Call } from "../call/call.js";
import type { Failure } from "../retry/failure.js";
import { readEnvelope } from "./envelopes.js";
import { type ErrorKind, EvenkeelError } from "./error.js";
import { describeCause, redact, redactCause } from "./redact.js";

/** Why a call ends. `kind` is set where that is not the last attempt's failure. */
export interface Stop {
  why?: string;
  kind?: ErrorKind;
  exhausted?: boolean;
  retryAfterMs?: number;
  cause?: unknown;
}

const ADVICE: Partial<Record<ErrorKind, string>> = {
  unauthorized: "Check that the token is set, valid and not expired.",
  forbidden: "The token lacks the permission: use one with a wider scope.",
  not_found: "Check the id and the path. A 404 may also be a hidden 403: check that the token has access.",
  conflict: "Read the resource again, re-apply your change, and resend.",
  validation: "Fix these fields and resend.",
  bad_request: "Fix the request: it cannot succeed as it is.",
  rate_limited: "Try again later, or give the limiter this API's limits.",
  invalid_response: "Check the baseUrl, or set parseAs if the reply is not JSON.",
};
const IN_DOUBT = "The write may have been applied: check before you resend it, or pass reconcile or idempotencyKey.";
const REQUEST_ID_HEADERS = [
  "x-request-id",
  "request-id",
  "x-github-request-id",
  "x-amzn-requestid",
  "x-correlation-id",
];
const DETAILS_IN_MESSAGE = 10;

/** Builds a call's error: what was tried, how often, why it stopped and what to do. */
export function explain(call: Call, stop: Stop): EvenkeelError {
  const { attempts, failures, secrets } = call;
  const last: Partial<Failure> = failures.at(-1) ?? {};
  const kind = stop.kind ?? (last.kind as ErrorKind);
  const status = last.response?.status;
  const cause = redactCause(stop.cause ?? last.cause, secrets);
  const errors = readEnvelope(last.body);
  const inDoubt = call.mayWrite && failures.some((failure) => failure.inDoubt);
  const transient = last.kind
    ? kind !== "aborted" && last.nature !== "terminal"
    : kind !== "aborted" && kind !== "unauthorized";

  const details = errors
    .slice(0, DETAILS_IN_MESSAGE)
    .map(({ field, message }) => `${field ? `${field}: ` : ""}${message}`.slice(0, 200).replace(/\.$/, ""));
  if (errors.length > details.length) details.push(`and ${errors.length - details.length} more`);
  if (cause !== undefined) details.push(describeCause(cause).slice(0, 300).replace(/\.$/, ""));
  const message = [
    `${call.method} ${call.shownUrl} failed with ${status ? `${status} ` : ""}${kind}`,
    attempts ? `after ${attempts} attempt${attempts > 1 ? "s" : ""}` : "before anything was sent",
  ].join(" ");
  const sentences = [
    `${message}${details.length ? `: ${details.join("; ")}` : ""}.`,
    stop.why && `Stopped: ${stop.why}.`,
    inDoubt ? IN_DOUBT : (ADVICE[kind] ?? (transient && "Try again later.")),
  ];

  return new EvenkeelError({
    kind,
    // A server's text must not be able to forge a line of a log.
    message: redact(sentences.filter(Boolean).join(" "), secrets).replace(/\p{Cc}+/gu, " "),
    status,
    errors,
    body: last.body,
    transient,
    exhausted: stop.exhausted,
    retryAfterMs: stop.retryAfterMs ?? last.retryAfterMs,
    requestId: REQUEST_ID_HEADERS.map((name) => last.response?.headers.get(name)).find(Boolean) ?? undefined,
    attempts,
    applied: inDoubt ? "unknown" : "no",
    cause,
  });
}
