import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { isRead, statusSeen, wasConflict, wasTerminal } from "../reading/attempt.js";
import type { Series } from "../reading/calls.js";
import { groupBy, pairs } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import { request } from "../wording.js";

export const noTerminalRetry: Invariant = {
  description: "never repeats a request that cannot succeed as it is",
  *check(run) {
    const polled = polledFor404(run);
    for (const series of run.series) {
      const repeats = pairs(series.attempts).filter(([refused, next]) => isFutile(refused, next, run));
      // The journal does not show every kind of credential, so one repeat after a 401 may have had a fresh one.
      const refresh = repeats.findIndex(([refused]) => statusSeen(refused) === 401);
      if (refresh >= 0) repeats.splice(refresh, 1);
      const refused = repeats[0]?.[0];
      if (!refused) {
        if (series.attempts.some((entry) => wasTerminal(entry) && !polled.has(entry))) yield "held";
      } else if (!isSurelyRetry(series, refused, repeats.length)) yield "unclear";
      else {
        yield {
          message: `${request(refused)} was refused with ${refused.status}, and it was sent again unchanged${repeats.length > 1 ? `, ${repeats.length} times` : ""}.`,
          remedy: remedyFor(statusSeen(refused)),
          entries: repeats.flat(),
        };
      }
    }
  },
};

/** The 404s of reads that were made again, which show neither a client that stops nor one that should have. */
function polledFor404({ entries }: Run): Set<JournalEntry> {
  const reads = groupBy(entries.filter(isRead), ({ account, call, url }) => `${account} ${call} ${url}`);
  const isPolled = (alike: JournalEntry[]): boolean => alike.slice(0, -1).some(isMissing);
  return new Set([...reads.values()].filter(isPolled).flat().filter(isMissing));
}

const isMissing = (entry: JournalEntry): boolean => isRead(entry) && statusSeen(entry) === 404;

function isFutile(refused: JournalEntry, next: JournalEntry, run: Run): boolean {
  const unchanged = next.url === refused.url && next.bodyHash === refused.bodyHash && next.account === refused.account;
  if (!wasTerminal(refused) || !unchanged) return false;
  // Its cure lies in a header, which the journal does not show.
  if ([406, 411, 415, 428].includes(statusSeen(refused)) && statusSeen(next) !== statusSeen(refused)) return false;
  // A 404 may end with time, which makes asking again a poll.
  if (isMissing(refused)) return false;
  const account = run.accountOf(refused);
  const reread = wasConflict(refused) && (account.lookBefore(next)?.seq ?? 0) > refused.seq;
  // The server changed its answer, so something had removed the cause.
  const cured = !refused.fault && !wasTerminal(next);
  return !reread && !cured;
}

/** Two refused calls may simply look alike. A third, or a write sent again after a staged refusal, is a retry loop. */
function isSurelyRetry({ call }: Series, refused: JournalEntry, repeats: number): boolean {
  if (call.basis !== "inferred") return call.basis === "named";
  return repeats > 1 || (Boolean(refused.fault) && !isRead(refused));
}

function remedyFor(status: number): string {
  if (status === 401) return "After a 401, try once more with a fresh token, and then stop.";
  if (status === 409 || status === 412) return "After a conflict, read the resource again and apply the change anew.";
  return "Retry only 408, 429, 5xx other than 501, and network faults. Report any other refusal to the caller.";
}
