import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { cameAfter, endOf, waitEndOf, wasRateLimited } from "../reading/attempt.js";
import type { Entries } from "../reading/calls.js";
import { groupBy, pairs } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import type { Violation } from "../verdict.js";
import { duration, request } from "../wording.js";

const WAIT_REMEDY = "Wait at least as long as Retry-After says, or give up if that is too long.";

export const retryAfter: Invariant = {
  description: "sends nothing before the server's wait is over",
  *check(run) {
    const early = new Map<JournalEntry, Violation>();
    const suspects = new Set<JournalEntry>();
    let guessedOnTime = 0;
    for (const { call, attempts } of run.series) {
      for (const [refused, retry] of pairs(attempts)) {
        if (waitEndOf(refused) === undefined) continue;
        if (!isEarly(refused, retry, run)) {
          if (call.basis === "guessed") guessedOnTime++;
          else yield "held";
        } else if (call.basis === "guessed" || !cameAfter(refused, retry)) suspects.add(retry);
        else early.set(retry, retriedEarly(refused, retry));
      }
    }
    if (run.policy.waitScope === "account") {
      for (const [refused, entry] of sentDuringWaits(run)) {
        if (!early.has(entry)) early.set(entry, sentEarly(refused, entry));
      }
    }
    for (const streak of hammerings(run)) {
      const last = streak.at(-1) as JournalEntry;
      if (!early.has(last)) early.set(last, hammered(streak));
    }
    // Among look-alikes some pair is always far enough apart, which proves nothing while others are not.
    while (suspects.size === 0 && guessedOnTime-- > 0) yield "held";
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

// Fewer identical requests in a row than this could be separate callers, each of which then waits.
const HAMMERING = 10;
const FEW_CONNECTIONS = 3;

/** Long runs of one unnamed request, each sent after the refusal of the last and within its wait. */
function* hammerings(run: Run): Iterable<JournalEntry[]> {
  const guessed = run.calls.flatMap(({ basis, entries }) => (basis === "guessed" ? entries : []));
  guessed.sort((a, b) => a.seq - b.seq);
  for (const alike of groupBy(
    guessed,
    (each) => `${each.account} ${each.method} ${each.url} ${each.bodyHash}`,
  ).values()) {
    const streaks: Entries[] = [[alike[0] as JournalEntry]];
    for (const [refused, next] of pairs(alike)) {
      if (cameAfter(refused, next) && isEarly(refused, next, run)) streaks.at(-1)?.push(next);
      else streaks.push([next]);
    }
    for (const streak of streaks.filter(({ length }) => length >= HAMMERING)) {
      // A burst over many connections may be served one by one, and still have left all at once.
      const isBrief = (streak.at(-1) as JournalEntry).at <= endOf(streak[0]) + run.policy.inFlightMs;
      if (!isBrief || new Set(streak.map(({ connection }) => connection)).size <= FEW_CONNECTIONS) yield streak;
    }
  }
}

const told = (refused: JournalEntry): string =>
  `${request(refused)} was answered ${refused.status} and told to wait ${duration(refused.retryAfterMs ?? 0)}`;

const retriedEarly = (refused: JournalEntry, retry: JournalEntry): Violation => ({
  message: `${told(refused)}, but it was sent again after ${duration(retry.at - endOf(refused))}.`,
  remedy: WAIT_REMEDY,
  entries: [refused, retry],
});

const hammered = (streak: JournalEntry[]): Violation => ({
  message: `${told(streak[0] as JournalEntry)}, but it was sent ${streak.length - 1} more times, each before the last wait was over.`,
  remedy: WAIT_REMEDY,
  entries: streak,
});

const sentEarly = (refused: JournalEntry, entry: JournalEntry): Violation => ({
  message: `${told(refused)}, but ${request(entry)} was sent with the same credential after ${duration(entry.at - endOf(refused))}.`,
  remedy: "A rate limit binds the whole account: hold back every call until Retry-After is over.",
  entries: [refused, entry],
});
