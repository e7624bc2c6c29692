import type { JournalEntry } from "@evenkeel/mock-server";
import type { Finding, Invariant } from "../invariant.js";
import type { Policy } from "../policy.js";
import { endOf, failedTransiently, isRead, statusSeen, wasRateLimited } from "../reading/attempt.js";
import type { Series } from "../reading/calls.js";
import { pairs, placeIn } from "../reading/lists.js";
import { duration, fate, request } from "../wording.js";

const REMEDY = "Double the wait before each retry, and draw it at random from the upper half of that range.";
// Jitter gives equal waits now and then, but hardly ever this many of them.
const COINCIDENCES = { near: 6, exact: 4 };
const NEAR_MS = 8;
// Enough first retries to tell none from a small draw.
const SAMPLE = 10;
// How long a program may take over its first reply, as it loads and compiles what reads it.
const START_UP_MS = 100;
// How far back from a retry its looks are sought, which keeps the work linear.
const MAX_LOOKS = 100;

/** A request's retries after transient faults, each beside its failure, and the pauses before them. */
interface Retried {
  series: Series;
  retries: [JournalEntry, JournalEntry][];
  gapsMs: number[];
  /** Nothing but its backoff set these pauses: a limit, or a slow look, can space retries evenly too. */
  unhindered: boolean;
  /** It began with the client's first request on a socket, so its first pause includes the client's start-up. */
  cold: boolean;
}

export const backoff: Invariant = {
  description: "spaces retries of 5xx and network faults, growing, with jitter",
  *check({ series: all, policy, accountOf }) {
    const retried: Retried[] = [];
    for (const series of all) {
      const retries = pairs(series.attempts).filter(([failed]) => needsBackoff(failed));
      if (retries.length === 0) continue;
      const gapsMs = retries.map(([failed, retry]) => Math.max(0, retry.at - endOf(failed)));
      const { limited, entries } = accountOf(series.attempts[0]);
      const neighbours = series.call.name === undefined ? entries : series.call.entries;
      const unhindered =
        !policy.selfPaced &&
        !limited &&
        retries.length === series.attempts.length - 1 &&
        !retries.some(([failed, retry]) => wentOnLooking(neighbours, failed, retry));
      const cold = retries[0]?.[0] === entries[0] && entries[0]?.connection !== undefined;
      retried.push({ series, retries, gapsMs, unhindered, cold });
    }
    for (const each of retried) yield* checkSpacing(each, policy);
    yield* checkFirstPauses(retried, policy);
    yield* checkJitter(retried, policy);
  },
};

const needsBackoff = (entry: JournalEntry): boolean =>
  failedTransiently(entry) && !wasRateLimited(entry) && entry.retryAfterMs === undefined;

/** Whether most of the pause before a write's retry was spent waiting for reads, which may be looks for that write. */
function wentOnLooking(entries: JournalEntry[], failed: JournalEntry, retry: JournalEntry): boolean {
  if (failed.repeatable) return false;
  const end = placeIn(entries, retry);
  const lookingMs = entries
    .slice(Math.max(placeIn(entries, failed), end - MAX_LOOKS), end)
    .filter((entry) => isRead(entry) && entry.at >= endOf(failed) && endOf(entry) <= retry.at)
    .reduce((sum, look) => sum + endOf(look) - look.at, 0);
  return lookingMs > (retry.at - endOf(failed)) / 2;
}

const firstRetries = (retried: Retried[]): JournalEntry[] => retried.flatMap(({ retries }) => retries[0] ?? []);

const leastOf = (gapsMs: number[]): number => gapsMs.reduce((a, b) => Math.min(a, b), Infinity);

function areWithin(gapsMs: number[], mostMs: number): boolean {
  const leastMs = leastOf(gapsMs);
  return gapsMs.every((gapMs) => gapMs - leastMs <= Math.min(mostMs, leastMs * 0.03 + 2));
}

function* checkSpacing({ series, retries, gapsMs, unhindered, cold }: Retried, policy: Policy): Iterable<Finding> {
  const { basis } = series.call;
  const entries = retries.flat();
  const first = entries[0] as JournalEntry;
  const totalMs = gapsMs.reduce((sum, gapMs) => sum + gapMs, 0);
  const failed = `${request(first)} ${fate(first)} and was retried ${gapsMs.length} times`;
  const warmMs = cold ? gapsMs.slice(1) : gapsMs;
  const instant = warmMs.filter((gapMs) => gapMs < policy.minBackoffMs).length;
  // One retry may come at once: that is how a stale connection is replaced, and jitter may draw next to nothing.
  if (totalMs < policy.minBackoffMs * (gapsMs.length - 1) || (cold && instant >= Math.max(2, warmMs.length * 0.75))) {
    const message = `${failed} with pauses of only ${duration(totalMs)} in all.`;
    yield basis === "guessed" ? "unclear" : { message, remedy: REMEDY, entries };
  } else if (unhindered && gapsMs.length >= 3 && areWithin(warmMs.length >= 3 ? warmMs : gapsMs, Infinity)) {
    const message = `${failed}, every ${duration(totalMs / gapsMs.length)}, with no growth in the wait.`;
    const mayBePolling = basis === "guessed" || (basis === "inferred" && isRead(first));
    yield mayBePolling ? "unclear" : { message, remedy: REMEDY, entries };
  } else if (
    basis !== "guessed" &&
    (instant < warmMs.length || totalMs >= (cold ? START_UP_MS : policy.minBackoffMs))
  ) {
    yield "held";
  }
}

function* checkFirstPauses(retried: Retried[], { minBackoffMs }: Policy): Iterable<Finding> {
  const sure = retried.filter(({ series }) => series.call.basis !== "guessed" && statusSeen(series.attempts[0]) >= 500);
  const instant = sure.filter(({ gapsMs }) => (gapsMs[0] as number) < minBackoffMs);
  if (instant.length < Math.max(SAMPLE, sure.length * 0.9)) return;
  const message = `${instant.length} of ${sure.length} calls that met a 5xx were retried with no pause.`;
  yield { message, remedy: REMEDY, entries: firstRetries(instant) };
}

function* checkJitter(retried: Retried[], { minBackoffMs }: Policy): Iterable<Finding> {
  const named = retried.filter(({ series, unhindered }) => unhindered && series.call.basis === "named");
  if (named.length < 2) return;
  const byRank = [0, 1, 2].map((rank) => named.flatMap(({ gapsMs }) => gapsMs[rank] ?? []));
  const coincidences = byRank.reduce((sum, gapsMs) => sum + Math.max(0, gapsMs.length - 1), 0);
  const agree = (mostMs: number): boolean => byRank.every((gapsMs) => areWithin(gapsMs, mostMs));
  const isLockstep =
    (coincidences >= COINCIDENCES.near && agree(NEAR_MS)) || (coincidences >= COINCIDENCES.exact && agree(0));
  const firstMs = leastOf(byRank[0] ?? []);
  if (!isLockstep || firstMs < minBackoffMs) return;
  const message = `${named.length} calls all waited ${duration(firstMs)} before their first retry, so clients that fail together will return together.`;
  yield { message, remedy: REMEDY, entries: firstRetries(named) };
}
