import type { Dialect } from "./dialects.js";
import { type QuotaReport, readQuotas } from "./quotas.js";
import { readRetryAfterMs } from "./times.js";

/** What a reply's status and headers say about when to call again. */
export interface Reading {
  /** A 429, or a 403 whose headers say that the quota is spent. */
  rateLimited: boolean;
  /** From `Retry-After`, else from the reset of the quota that refused the call. */
  retryAfterMs: number | undefined;
  quotas: QuotaReport[];
}

export function readReply(reply: Pick<Response, "status" | "headers">, now: number, dialects: Dialect[]): Reading {
  const { status } = reply;
  const headers = new Map(reply.headers);
  const quotas = readQuotas(headers, now, dialects);
  if (status < 400) return { rateLimited: false, retryAfterMs: undefined, quotas };

  const askedMs = readRetryAfterMs(headers, now);
  const isSpent = quotas.some(({ remaining }) => remaining === 0);
  const rateLimited = status === 429 || (status === 403 && (isSpent || askedMs !== undefined));
  const resetsMs = quotas.flatMap(({ remaining, resetMs }) => (rateLimited && !remaining ? (resetMs ?? []) : []));
  // A reset that has passed while the server still refuses says nothing.
  return { rateLimited, retryAfterMs: askedMs ?? (Math.max(0, ...resetsMs) || undefined), quotas };
}
