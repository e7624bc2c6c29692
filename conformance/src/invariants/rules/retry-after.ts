import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { cameAfter, endOf, waitEndOf, wasRateLimited } from "../reading/attempt.js";
import { pairs } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import type { Violation } from "../verdict.js";
import { duration, request } from "../wording.js";

export const retryAfter: Invariant = {
  description: "sends nothing before the server's wait is over",
  *check(run) {
    const early = new Map<JournalEntry, Violation>();
    const suspects = new Set<JournalEntry>();
    for (const { call, attempts } of run.series) {
      for (const [refused, retry] of pairs(attempts)) {
        if (waitEndOf(refused) === undefined) continue;
        if (!isEarly(refused, retry, run)) yield "held";
        else if (call.basis === "guessed" || !cameAfter(refused, retry)) suspects.add(retry);
        else early.set(retry, retriedEarly(refused, retry));
      }
    }
    if (run.policy.waitScope === "account") {
      for (const [refused, entry] of sentDuringWaits(run)) {
        if (!early.has(entry)) early.set(entry, sentEarly(refused, entry));
      }
    }
    yield* [...early].sort(([a], [b]) => a.seq - b.seq).map(([, violation]) => violation);
    for (const suspect of suspects) if (!early.has(suspect)) yield "unclear";
  },
};

const isEarly = (refused: JournalEntry, entry: JournalEntry, { policy }: Run): boolean =>
  entry.at < (waitEndOf(refused) ?? 0) - policy.toleranceMs;

/** Requests that cannot have been in flight when the refusal left, each beside that refusal. */
function* sentDuringWaits(run: Run): Iterable<[JournalEntry, JournalEntry]> {
  for (const account of run.accounts) {
    const refusedOn = new Map<number | undefined, JournalEntry>();
    for (const entry of account.entries) {
      // A client that does one thing at a time has read a reply before it uses that connection again.
      const onConnection = account.serial ? refusedOn.get(entry.connection) : undefined;
      const longAgo = account.waitBefore(entry.at - run.policy.inFlightMs)?.entry;
      const refused = [onConnection, longAgo].find((each) => each && isEarly(each, entry, run));
      if (refused) yield [refused, entry];
      if (entry.connection !== undefined && wasRateLimited(entry)) refusedOn.set(entry.connection, entry);
    }
  }
}

const told = (refused: JournalEntry): string =>
  `${request(refused)} was answered ${refused.status} and told to wait ${duration(refused.retryAfterMs ?? 0)}`;

const retriedEarly = (refused: JournalEntry, retry: JournalEntry): Violation => ({
  message: `${told(refused)}, but it was sent again after ${duration(retry.at - endOf(refused))}.`,
  remedy: "Wait at least as long as Retry-After says, or give up if that is too long.",
  entries: [refused, retry],
});

const sentEarly = (refused: JournalEntry, entry: JournalEntry): Violation => ({
  message: `${told(refused)}, but ${request(entry)} was sent with the same credential after ${duration(entry.at - endOf(refused))}.`,
  remedy: "A rate limit binds the whole account: hold back every call until Retry-After is over.",
  entries: [refused, entry],
});
