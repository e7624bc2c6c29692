import type { ReceivedReply } from "@evenkeel/mock-server/contract";
import { createFetch, createLimiter, type EvenkeelError, isEvenkeelError } from "@evenkeel/sdk";
import type { Outgoing } from "./request.js";
import type { VerifyOptions } from "./types.js";

const maxBodyBytes = 32 * 2 ** 20;

export type Reader = (method: string, request: Outgoing) => Promise<ReceivedReply | EvenkeelError>;

/** Sends through our own client, which keeps to the server's limits. A redirect is a reply, and is not followed. */
export function createReader({ rate = 20, timeoutMs = 30_000, fetch }: VerifyOptions): Reader {
  const send = createFetch({
    fetch,
    maxBodyBytes,
    timeout: { attemptMs: timeoutMs },
    retry: { maxAttempts: 2 },
    limiter: createLimiter({ limits: [{ type: "leaky", limit: rate, intervalMs: 1000 }] }),
  });
  return async (method, { url, headers }) => {
    try {
      const response = await send(url, { method, headers, redirect: "manual" });
      return { status: response.status, headers: response.headers, text: await response.text() };
    } catch (error) {
      if (isEvenkeelError(error)) return error;
      throw error;
    }
  };
}
