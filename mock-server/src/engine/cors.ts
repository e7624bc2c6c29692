import type { MockRequest } from "./backend.js";
import type { WireReply } from "./connection.js";

export const isPreflight = ({ method, headers }: MockRequest): boolean =>
  method === "OPTIONS" && headers.origin !== undefined && headers["access-control-request-method"] !== undefined;

export function preflightReply({ headers }: MockRequest): WireReply {
  const allowed = {
    "access-control-allow-methods": headers["access-control-request-method"] ?? "",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
    "access-control-max-age": "600",
  };
  return { status: 204, headers: allowed, body: "" };
}

/** Lets a page read the reply, every header included. They are listed, since `*` fails with credentials. */
export function allowOrigin({ headers }: WireReply, origin: string): void {
  const own = Object.keys(headers).filter((name) => !name.startsWith("access-control-"));
  headers["access-control-expose-headers"] = [...new Set(["retry-after", ...own])].join(", ");
  headers["access-control-allow-origin"] = origin;
  headers["access-control-allow-credentials"] = "true";
  headers.vary = headers.vary ? `${headers.vary}, origin` : "origin";
}
