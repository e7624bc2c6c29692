import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import type { Policy } from "../policy.js";
import { failedTransiently } from "../reading/attempt.js";
import type { CallRecord } from "../verdict.js";
import { duration, theCall } from "../wording.js";

export const deadline: Invariant = {
  description: "settles in time, and sends nothing after an abort",
  needsRecords: true,
  *check({ reports, policy }) {
    for (const { record, entries } of reports) {
      const breach = breachOf(record, entries, policy);
      if (breach) {
        yield {
          message: `${theCall(record, entries)} ${breach}.`,
          remedy: "Let one deadline and the caller's signal cover every attempt, its body, and every wait.",
          entries,
          call: record.name,
        };
      } else if (record.abortedAt !== undefined || (record.totalMs !== undefined && entries.some(failedTransiently))) {
        yield "held";
      }
    }
  },
};

function breachOf(record: CallRecord, entries: JournalEntry[], { inFlightMs, slackMs }: Policy): string | undefined {
  const { startedAt, endedAt, totalMs = Infinity, abortedAt = Infinity } = record;
  const took = duration(endedAt - startedAt);
  if (record.outcome === "unsettled") return `had still not settled after ${took}`;
  const stoppedAt = Math.min(abortedAt, endedAt);
  const stray = entries.find((entry) => entry.at > stoppedAt + inFlightMs);
  const stopped = abortedAt <= endedAt ? "was aborted" : "had settled";
  if (stray) return `sent a request ${duration(stray.at - stoppedAt)} after it ${stopped}`;
  if (endedAt > abortedAt + slackMs) return `settled only ${duration(endedAt - abortedAt)} after it was aborted`;
  return endedAt > startedAt + totalMs + slackMs ? `was allowed ${duration(totalMs)} and took ${took}` : undefined;
}
