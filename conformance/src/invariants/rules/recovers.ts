import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import {
  endOf,
  failedTransiently,
  isRead,
  leftInDoubt,
  statusSeen,
  succeeded,
  wasRateLimited,
} from "../reading/attempt.js";
import type { Run } from "../reading/run.js";
import type { CallRecord } from "../verdict.js";
import { fate, theCall } from "../wording.js";

export const recovers: Invariant = {
  description: "succeeds when the faults end within its budget",
  needsRecords: true,
  *check(run) {
    if (run.reports.length === 0) {
      for (const { call, attempts } of run.series) {
        if (call.basis !== "guessed" && failedTransiently(attempts[0]) && attempts.some(succeeded)) yield "held";
      }
    }
    for (const { record, entries } of run.reports) {
      const last = entries.at(-1);
      if (record.outcome === "success" && entries.some(failedTransiently)) yield "held";
      if (record.outcome !== "failure" || !last || !couldGoOn(record, entries, last, run)) continue;
      const tries = entries.length === 1 ? "1 attempt" : `${entries.length} attempts`;
      yield {
        message: `${theCall(record, entries)} ${fate(last)} and gave up after ${tries}, though it had time and a retry was safe.`,
        remedy: "Retry a rate-limited request, and a repeatable one after a 5xx, a timeout or a network fault.",
        entries,
        call: record.name,
      };
    }
  },
};

// The statuses that every guide calls worth a retry; 0 stands for no whole reply.
const RETRIED = [0, 408, 500, 502, 503, 504];
// A gateway error deserves three retries at most.
const GATEWAY_ATTEMPTS = 4;
// A client may give up when its next backoff would outlast its deadline.
const GENEROUS_BASE_DELAY_MS = 1000;

function couldGoOn(record: CallRecord, entries: JournalEntry[], last: JournalEntry, run: Run): boolean {
  const { policy } = run;
  const status = statusSeen(last);
  if ((record.abortedAt ?? Number.POSITIVE_INFINITY) <= record.endedAt) return false;
  const safe = last.repeatable || last.idempotencyKey !== undefined || status === 408;
  // A body that was cut short may have followed a status that ends the call.
  const refused = status === 0 && last.status !== null && last.status >= 400 && !RETRIED.includes(last.status);
  if (refused || !(status === 429 || (safe && RETRIED.includes(status)))) return false;
  // A look that fails leaves the write in doubt, where stopping is right.
  if (isRead(last) && !entries.every(isRead)) return false;

  if (status === 429 && entries.filter(wasRateLimited).length > policy.maxRateLimitRetries) return false;
  const gateway = entries.some((entry) => entry.status === 502 || entry.status === 504);
  if (entries.length >= Math.min(policy.minAttempts, policy.maxAttempts, gateway ? GATEWAY_ATTEMPTS : Infinity))
    return false;

  const heldUntil = run.accountOf(last).holdBefore(record.endedAt + 1)?.until ?? 0;
  if (heldUntil - endOf(last) > policy.maxRetryAfterMs) return false;
  if (record.totalMs === undefined) return true;
  // A write in doubt may be given time to land, whatever the server asked for.
  const ownWait = last.retryAfterMs === undefined || (!isRead(last) && leftInDoubt(last));
  const backoffMs = ownWait ? GENEROUS_BASE_DELAY_MS * 2 ** entries.length : 0;
  const readyAt = Math.max(heldUntil, record.endedAt + backoffMs);
  return readyAt + policy.slackMs < record.startedAt + record.totalMs;
}
