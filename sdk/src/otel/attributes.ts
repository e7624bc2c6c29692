import type { Attributes } from "@opentelemetry/api";
import type { ClientEvent } from "../events.js";

const METHODS = ["CONNECT", "DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT", "QUERY", "TRACE"];

/** What spans and metrics both say of a request. None of it takes unbounded values. */
export function requestAttributes({ method, url, route, isTemplate }: ClientEvent): Attributes {
  const { hostname, port, protocol } = new URL(url, globalThis.location?.href);
  return {
    "http.request.method": METHODS.includes(method) ? method : "_OTHER",
    "server.address": hostname.replace(/^\[|\]$/g, ""),
    "server.port": Number(port || (protocol === "https:" ? 443 : 80)),
    ...(isTemplate && { "url.template": route }),
  };
}

export function spanName({ method, route, isTemplate }: ClientEvent): string {
  return `${METHODS.includes(method) ? method : "HTTP"}${isTemplate ? ` ${route}` : ""}`;
}

export function spanAttributes({ method, url, attempt }: ClientEvent): Attributes {
  return {
    "url.full": url,
    ...(!METHODS.includes(method) && { "http.request.method_original": method }),
    ...(attempt > 1 && { "http.request.resend_count": attempt - 1 }),
  };
}

/** The conventions count neither a caller's abort nor a 3xx as an error. */
export function outcomeAttributes({ status, kind }: { status?: number; kind?: string }): Attributes {
  const isError = kind && kind !== "aborted" && Math.floor((status ?? 0) / 100) !== 3;
  return {
    ...(status && { "http.response.status_code": status }),
    ...(isError && { "error.type": status && status >= 400 ? `${status}` : kind }),
  };
}
