import type { Fault } from "../scenario/fault.js";
import type { Backend, Reply, Route } from "./backend.js";

const PROBLEMS: Record<number, [code: string, message: string]> = {
  400: ["bad_request", "Bad request."],
  401: ["unauthorized", "The credential was not accepted."],
  403: ["forbidden", "The credential does not allow this."],
  404: ["not_found", "Not found."],
  408: ["request_timeout", "The request took too long to arrive."],
  409: ["conflict", "The resource was changed by someone else. Read it again."],
  412: ["precondition_failed", "The resource was changed by someone else. Read it again."],
  422: ["unprocessable", "The request could not be processed."],
  429: ["too_many_requests", "Too many requests."],
  500: ["internal_error", "Internal server error."],
  502: ["bad_gateway", "Bad gateway."],
  503: ["service_unavailable", "Service unavailable."],
  504: ["gateway_timeout", "Gateway timeout."],
};

/** The reply for an injected status, in the API's own shape. */
export function statusReply(status: number, backend: Backend, route: Route): Reply {
  if (status < 400) return { status };
  const [code, message] = PROBLEMS[status] ?? ["error", `The request failed with status ${status}.`];
  return backend.errorReply(status, [{ code, message }], route);
}

/** Stands in for the reply to a write that was never handled, so that there is something to cut short. */
export const UNHANDLED: Reply = { status: 200, json: { message: "The rest of this reply never arrives." } };

export function withBody(reply: Reply, body: unknown): Reply {
  if (body === undefined) return reply;
  const { status, headers } = reply;
  if (typeof body !== "string")
    return { status, headers: { ...headers, "content-type": "application/json" }, json: body };
  const type = /^\s*</.test(body) ? "text/html" : "text/plain";
  return { status, headers: { ...headers, "content-type": `${type}; charset=utf-8` }, body };
}

/** The headers that a fault adds. Framing stays with the host: `network` is how to break it. */
export function headersOf({ headers = {}, retryAfter }: Fault): Record<string, string> {
  const pairs = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value)] as const);
  const own = Object.fromEntries(pairs.filter(([name]) => name !== "content-length" && name !== "transfer-encoding"));
  if (retryAfter !== undefined) own["retry-after"] = String(retryAfter);
  return own;
}
