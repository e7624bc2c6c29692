import type { JournalEntry } from "@evenkeel/mock-server";
import type { Finding, Invariant } from "../invariant.js";
import { endOf, failedTransiently, isRead, wasRateLimited } from "../reading/attempt.js";
import type { Series } from "../reading/calls.js";
import { pairs } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import { duration, fate, request } from "../wording.js";

const REMEDY = "Double the wait before each retry, and draw it at random from the upper half of that range.";
// Jitter gives equal waits now and then. This many coincidences come less than once in ten million runs.
const COINCIDENCES = { near: 6, exact: 4 };

export const backoff: Invariant = {
  description: "spaces retries of 5xx and network faults, growing, with jitter",
  *check(run) {
    const unhindered: { first: JournalEntry[]; gapsMs: number[] }[] = [];
    for (const series of run.series) {
      const retries = pairs(series.attempts).filter(([failed]) => needsBackoff(failed));
      if (retries.length === 0) continue;
      const gapsMs = retries.map(([failed, retry]) => Math.max(0, retry.at - endOf(failed)));
      // A limit can space retries evenly, whatever the client's own backoff would be.
      const free = !run.policy.selfPaced && !run.accountOf(series.attempts[0]).limited;
      const onlyBackoff = free && retries.length === series.attempts.length - 1;
      yield* checkSpacing(series, retries.flat(), gapsMs, onlyBackoff, run);
      if (onlyBackoff && series.call.basis === "named") unhindered.push({ first: retries[0] ?? [], gapsMs });
    }

    const byRank = [0, 1, 2].map((rank) => unhindered.flatMap(({ gapsMs }) => gapsMs[rank] ?? []));
    const coincidences = byRank.reduce((sum, gapsMs) => sum + Math.max(0, gapsMs.length - 1), 0);
    const areExact = byRank.every((gapsMs) => new Set(gapsMs).size <= 1);
    const firstMs = byRank[0]?.[0] ?? 0;
    if (
      coincidences >= COINCIDENCES[areExact ? "exact" : "near"] &&
      firstMs >= run.policy.minBackoffMs &&
      byRank.every(areEven)
    ) {
      yield {
        message: `${unhindered.length} calls all waited ${duration(firstMs)} before their first retry, so clients that fail together will return together.`,
        remedy: REMEDY,
        entries: unhindered.flatMap(({ first }) => first),
      };
    }
  },
};

const needsBackoff = (entry: JournalEntry): boolean =>
  failedTransiently(entry) && !wasRateLimited(entry) && entry.retryAfterMs === undefined;

function* checkSpacing(
  { call, attempts: [first] }: Series,
  entries: JournalEntry[],
  gapsMs: number[],
  onlyBackoff: boolean,
  { policy }: Run,
): Iterable<Finding> {
  const totalMs = gapsMs.reduce((sum, gapMs) => sum + gapMs, 0);
  const failed = `${request(first)} ${fate(entries[0] ?? first)} and was retried ${gapsMs.length} times`;
  // The first retry may come at once: that is how a stale connection is replaced, and jitter may draw next to nothing.
  if (totalMs < policy.minBackoffMs * (gapsMs.length - 1)) {
    const message = `${failed} with pauses of only ${duration(totalMs)} in all.`;
    yield call.basis === "guessed" ? "unclear" : { message, remedy: REMEDY, entries };
  } else if (onlyBackoff && gapsMs.length >= 3 && areEven(gapsMs)) {
    const message = `${failed}, every ${duration(totalMs / gapsMs.length)}, with no growth in the wait.`;
    const mayBePolling = call.basis === "guessed" || (call.basis === "inferred" && isRead(first));
    yield mayBePolling ? "unclear" : { message, remedy: REMEDY, entries };
  } else if (totalMs >= policy.minBackoffMs && call.basis !== "guessed") yield "held";
}

function areEven(gapsMs: number[]): boolean {
  const least = gapsMs.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return gapsMs.every((gapMs) => gapMs <= least * 1.03 + 2);
}
