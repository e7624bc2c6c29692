import type { Invariant } from "../invariant.js";
import { endOf, latestWaitEndOf, waitEndOf, wasRateLimited } from "../reading/attempt.js";
import { pairs } from "../reading/lists.js";
import { duration, request } from "../wording.js";

export const promptRetry: Invariant = {
  description: "does not back off beyond that wait",
  *check({ series, policy, accountOf }) {
    for (const { call, attempts } of series) {
      for (const [refused, retry] of pairs(attempts)) {
        const waitEnd = waitEndOf(refused);
        if (waitEnd === undefined || !wasRateLimited(refused) || retry.at < waitEnd - policy.toleranceMs) continue;
        if (retry.at <= latestWaitEndOf(refused) + policy.slackMs) {
          yield "held";
          continue;
        }
        // A retry may stand in a queue behind other calls, or behind a later wait. Only idle time counts.
        const account = accountOf(refused);
        const freeAt = Math.max(waitEnd, account.holdBefore(retry.at)?.until ?? 0, account.busyUntil(retry));
        if (policy.selfPaced || account.overloadedBy(retry.at) || retry.at <= freeAt + policy.slackMs) continue;
        yield call.basis === "named"
          ? {
              message: `${request(refused)} was told to wait ${duration(refused.retryAfterMs ?? 0)}, but it was sent again only after ${duration(retry.at - endOf(refused))}.`,
              remedy: "After a rate limit, wait the server's time plus a little jitter, with no backoff on top.",
              entries: [refused, retry],
            }
          : "unclear";
      }
    }
  },
};
