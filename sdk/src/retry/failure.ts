import type { ErrorKind } from "../errors/error.js";
import type { Classification } from "../options.js";

/** One attempt that did not succeed. */
export interface Failure {
  kind: ErrorKind;
  nature: Classification["as"];
  /** The server may have acted on it. */
  inDoubt: boolean;
  retryAfterMs?: number;
  response?: Response;
  body?: unknown;
  cause?: unknown;
}

const KINDS: Record<number, ErrorKind> = {
  401: "unauthorized",
  403: "forbidden",
  404: "not_found",
  408: "timeout",
  409: "conflict",
  412: "conflict",
  422: "validation",
  429: "rate_limited",
};

/**
 * What a status outside 2xx means. A redirect that was not followed may come after the write was made. `isResend` says that
 * an attempt with the same idempotency key is in doubt: a 409 then means that it is still running.
 */
export function failureOf(
  response: Response,
  rateLimited = false,
  opinion?: Failure["nature"],
  isResend = false,
): Failure {
  const { status, headers } = response;
  const isFault = status >= 500 && status !== 501;
  const hint = headers.get("x-should-retry") ?? headers.get("stripe-should-retry");
  const isLimit = rateLimited || status === 429 || opinion === "rate_limited";
  const mayPass = isFault || status === 408 || (status === 409 && isResend) || hint === "true";
  const usual = isLimit ? "rate_limited" : mayPass ? "transient" : "terminal";
  const otherwise = status >= 500 ? "server" : status >= 400 ? "bad_request" : "invalid_response";
  return {
    kind: isLimit ? "rate_limited" : (KINDS[status] ?? otherwise),
    nature: opinion ?? (hint === "false" ? "terminal" : usual),
    inDoubt: !isLimit && (isFault || status < 400),
    response,
  };
}

const NOT_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|bad port)$|^(\w+_)?(CERT|SELF_SIGNED|UNABLE_TO_VERIFY)(_|$)/;

/** Whether an error of `fetch` proves that no connection was made. In a browser none does. */
export function neverConnected(error: unknown, depth = 0): boolean {
  const { code, message, syscall, errors, cause } = Object(error);
  if (syscall === "connect" || NOT_CONNECTED.test(code ?? (message === "bad port" ? message : ""))) return true;
  const inner: unknown[] = Array.isArray(errors) ? errors : cause ? [cause] : [];
  return depth < 3 && inner.length > 0 && inner.every((each) => neverConnected(each, depth + 1));
}
