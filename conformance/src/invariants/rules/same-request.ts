import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { failedTransiently, leftInDoubt, statusSeen } from "../reading/attempt.js";
import { pairs } from "../reading/lists.js";
import { fate, request } from "../wording.js";

export const sameRequest: Invariant = {
  description: "repeats the same bytes and the same idempotency key",
  *check({ series }) {
    for (const { call, attempts } of series) {
      for (const [failed, retry] of pairs(attempts)) {
        if (!failedTransiently(failed) || statusSeen(failed) === 409) continue;
        const change = changeBetween(failed, retry);
        // Unnamed requests were paired because they are alike, so only their keys can show anything.
        if (!change) {
          if (call.basis === "named") yield "held";
        } else if (call.basis === "named" || (call.basis === "inferred" && leftInDoubt(failed))) {
          yield {
            message: `${request(failed)} ${fate(failed)}, and its retry had ${change}.`,
            remedy: "Build the body and choose the idempotency key once for each call, before the first attempt.",
            entries: [failed, retry],
          };
        } else yield "unclear";
      }
    }
  },
};

function changeBetween(failed: JournalEntry, retry: JournalEntry): string | undefined {
  if (retry.bodyHash !== failed.bodyHash) return retry.bodyHash === "" ? "no body" : "a different body";
  if (retry.url !== failed.url) return "a different query";
  if (retry.idempotencyKey === failed.idempotencyKey) return undefined;
  return retry.idempotencyKey === undefined ? "no idempotency key" : "a different idempotency key";
}
