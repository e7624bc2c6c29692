import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { isRead, leftInDoubt, statusSeen, succeeded, tookEffect } from "../reading/attempt.js";
import { fate, theCall } from "../wording.js";

export const truthfulOutcome: Invariant = {
  description: 'reports success only if applied, and applied: "no" only if not',
  needsRecords: true,
  *check({ reports }) {
    for (const { record, entries } of reports) {
      const writes = entries.filter((entry) => !isRead(entry));
      const own = writes.length > 0 ? writes : entries;
      const applied = writes.find(tookEffect);
      const last = own.at(-1);
      if (record.outcome === "success" && !own.some((entry) => entry.applied || succeeded(entry)) && !isGone(own)) {
        const truth = last
          ? `its last attempt ${fate(last)} and none succeeded`
          : "the server saw no request of that name";
        yield {
          message: `${theCall(record, entries)} reported success, but ${truth}.`,
          remedy: "Report success only for a whole 2xx reply, or for a write that a look has found.",
          entries,
          call: record.name,
        };
      } else if (record.outcome === "failure" && record.applied === "no" && applied) {
        yield {
          message: `${theCall(record, entries)} reported that nothing was applied, but the write was applied and ${fate(applied)}.`,
          remedy: "Once any attempt has ended in a timeout, a lost reply or a 5xx, report the outcome as unknown.",
          entries,
          call: record.name,
        };
      } else if (!own.every(succeeded) && (record.outcome === "success" || record.applied)) yield "held";
    }
  },
};

/** A DELETE that finds nothing, after an attempt in doubt, has what it wanted. */
function isGone(attempts: JournalEntry[]): boolean {
  const last = attempts.at(-1);
  return last?.method === "DELETE" && [404, 410].includes(statusSeen(last)) && attempts.some(leftInDoubt);
}
