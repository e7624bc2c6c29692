import type { Reply } from "./backend.js";

/** A reply as it goes on the wire. The host adds the length. */
export interface WireReply {
  status: number;
  headers: Record<string, string>;
  cookies?: string[];
  body: string | Uint8Array;
}

/** All that a host does for the engine, on a socket, in MSW or in memory. */
export interface Connection {
  send(reply: WireReply): void;
  /** Promises the whole body, sends half of it, and then closes or falls silent. */
  sendHalf(reply: WireReply, then: "truncate" | "stall"): void;
  /** Sends bytes that are not HTTP, and closes. */
  garble(): void;
  reset(): void;
}

const BODILESS = new Set([204, 205, 304]);
const encoder = new TextEncoder();

export const bytesOf = (body: string | Uint8Array): Uint8Array =>
  typeof body === "string" ? encoder.encode(body) : body;

export const carriesBody = (method: string, status: number): boolean => method !== "HEAD" && !BODILESS.has(status);

export function toWire({ status, headers: given, cookies, json, body = "" }: Reply): WireReply {
  // V8 is many times slower at adding keys to a spread copy.
  const headers: Record<string, string> = Object.assign({}, given);
  if (BODILESS.has(status)) return { status, headers, cookies, body: "" };
  if (json === undefined) return { status, headers, cookies, body };
  headers["content-type"] ??= "application/json";
  return { status, headers, cookies, body: JSON.stringify(json) };
}
