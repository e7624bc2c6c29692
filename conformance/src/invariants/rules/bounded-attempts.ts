import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import type { Policy } from "../policy.js";
import { endOf, failedTransiently, statusSeen, wasRateLimited } from "../reading/attempt.js";
import { pairs } from "../reading/lists.js";
import { request } from "../wording.js";

export const boundedAttempts: Invariant = {
  description: "gives up within the policy's attempts",
  *check({ series, policy }) {
    for (const { call, attempts } of series) {
      if (attempts.length === 1) continue;
      const excess = exceededLimit(attempts, policy);
      if (!excess) {
        if (call.basis !== "guessed" && attempts.every(failedTransiently)) yield "held";
      } else if (
        call.basis === "named" ||
        (call.basis === "inferred" && splitAtRestarts(attempts).some((part) => exceededLimit(part, policy)))
      ) {
        yield {
          message: `${request(attempts[0])} kept failing and was sent ${attempts.length} times, where the policy allows ${excess}.`,
          remedy: "Cap the attempts of a call, and then report its failure.",
          entries: attempts,
        };
      } else yield "unclear";
    }
  },
};

function exceededLimit(attempts: JournalEntry[], { maxAttempts, maxRateLimitRetries }: Policy): string | undefined {
  const retried = attempts.slice(0, -1);
  const rateLimitRetries = retried.filter(wasRateLimited).length;
  // One more attempt with a fresh token is free.
  const refreshes = retried.some((entry) => statusSeen(entry) === 401) ? 1 : 0;
  if (attempts.length - rateLimitRetries - refreshes > maxAttempts) return `only ${maxAttempts}`;
  return rateLimitRetries > maxRateLimitRetries ? `only ${maxRateLimitRetries + 1} under a rate limit` : undefined;
}

// A shorter pause says more about the machine than about the client.
const TELLING_PAUSE_MS = 100;

/** Where a backoff falls back to its beginning, one call may have given up and another begun. */
function splitAtRestarts(attempts: JournalEntry[]): JournalEntry[][] {
  const parts = [attempts.slice(0, 1)];
  let longestMs = 0;
  for (const [failed, next] of pairs(attempts)) {
    const pauseMs = next.at - endOf(failed);
    const restarts = longestMs >= TELLING_PAUSE_MS && pauseMs < longestMs / 3;
    if (restarts) parts.push([next]);
    else parts.at(-1)?.push(next);
    longestMs = restarts ? 0 : Math.max(longestMs, pauseMs);
  }
  return parts;
}
