import type { Invariant } from "../invariant.js";
import { failedTransiently } from "../reading/attempt.js";
import { duration, theCall } from "../wording.js";

export const deadline: Invariant = {
  description: "settles in time, and sends nothing after an abort",
  needsRecords: true,
  *check({ reports, policy }) {
    for (const { record, entries } of reports) {
      const { startedAt, endedAt, totalMs = Number.POSITIVE_INFINITY, abortedAt = Number.POSITIVE_INFINITY } = record;
      const aborted = abortedAt <= endedAt;
      const stoppedAt = Math.min(abortedAt, endedAt);
      const stray = entries.find((entry) => entry.at > stoppedAt + policy.inFlightMs);
      const breach = stray
        ? `sent a request ${duration(stray.at - stoppedAt)} after it ${aborted ? "was aborted" : "had settled"}`
        : record.outcome === "unsettled"
          ? `had still not settled after ${duration(endedAt - startedAt)}`
          : endedAt > abortedAt + policy.slackMs
            ? `settled only ${duration(endedAt - abortedAt)} after it was aborted`
            : endedAt > startedAt + totalMs + policy.slackMs &&
              `was allowed ${duration(totalMs)} and took ${duration(endedAt - startedAt)}`;
      if (breach) {
        yield {
          message: `${theCall(record, entries)} ${breach}.`,
          remedy: "Let one deadline and the caller's signal cover every attempt, its body, and every wait.",
          entries: entries.filter((entry) => !stray || entry.seq <= stray.seq),
          call: record.name,
        };
      } else if (aborted || (record.totalMs !== undefined && entries.some(failedTransiently))) yield "held";
    }
  },
};
