import type { Invariant } from "../invariant.js";
import { failedTransiently, statusSeen, wasRateLimited } from "../reading/attempt.js";
import { request } from "../wording.js";

export const boundedAttempts: Invariant = {
  description: "gives up within the policy's attempts",
  *check({ series, policy: { maxAttempts, maxRateLimitRetries } }) {
    for (const { call, attempts } of series) {
      const retried = attempts.slice(0, -1);
      const rateLimitRetries = retried.filter(wasRateLimited).length;
      // One more attempt with a fresh token is free.
      const refreshes = retried.some((entry) => statusSeen(entry) === 401) ? 1 : 0;
      const counted = attempts.length - rateLimitRetries - refreshes;
      const excess =
        counted > maxAttempts
          ? `${maxAttempts} attempts`
          : rateLimitRetries > maxRateLimitRetries && `${maxRateLimitRetries} retries after a rate limit`;
      if (!excess) {
        if (attempts.length > 1 && attempts.every(failedTransiently)) yield "held";
      } else if (call.basis === "guessed") yield "unclear";
      else {
        yield {
          message: `${request(attempts[0])} kept failing and was sent ${attempts.length} times, where the policy allows ${excess}.`,
          remedy: "Cap the attempts of a call, and then report its failure.",
          entries: attempts,
        };
      }
    }
  },
};
