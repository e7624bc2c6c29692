import type { JournalEntry } from "@evenkeel/mock-server";
import type { Policy } from "../policy.js";
import { endOf, isRead, statusSeen, succeeded, waitEndOf } from "./attempt.js";
import { firstIndex } from "./lists.js";

/**
 * Splits identical requests into calls, by giving each failure the request that is most likely its retry.
 * Where two readings fit, it takes the one in which the client did right.
 */
export function splitLookalikes(entries: JournalEntry[], policy: Policy): JournalEntry[][] {
  if (entries.length === 1) return [entries];
  const retryOf = new Map<JournalEntry, JournalEntry>();
  const untaken = untakenIndexes();
  let latestTick = 0;
  const ticks = entries.map((entry) => {
    latestTick = Math.max(latestTick, entry.startTick ?? Number.POSITIVE_INFINITY);
    return latestTick;
  });
  const firstFrom = (time: number): number => firstIndex(entries, (entry) => entry.at >= time);

  for (const [index, entry] of entries.entries()) {
    // Asking again for what is not there yet is polling.
    if (succeeded(entry) || (isRead(entry) && statusSeen(entry) === 404)) continue;
    const start = isOutwaited(entry)
      ? firstFrom(timeoutNoSoonerThan(entry, policy))
      : Math.max(
          firstFrom(endOf(entry)),
          firstIndex(ticks, (tick) => tick >= (entry.endTick ?? 0)),
        );
    let chosen = untaken.from(Math.max(start, index + 1));
    const waitEnd = waitEndOf(entry);
    if (waitEnd !== undefined && (entries[chosen]?.at ?? Number.NaN) <= endOf(entry) + policy.inFlightMs) {
      const afterTheWait = untaken.from(Math.max(chosen, firstFrom(waitEnd - policy.toleranceMs)));
      if (afterTheWait < entries.length) chosen = afterTheWait;
    }
    if (chosen === entries.length) continue;
    untaken.take(chosen);
    retryOf.set(entry, entries[chosen] as JournalEntry);
  }

  const retries = new Set(retryOf.values());
  return entries
    .filter((entry) => !retries.has(entry))
    .map((first) => {
      const attempts = [first];
      for (let next = retryOf.get(first); next; next = retryOf.get(next)) attempts.push(next);
      return attempts;
    });
}

/** It was the client that stopped waiting, so the server may hear of it late, or never. */
const isOutwaited = ({ delivery, fault }: JournalEntry): boolean =>
  delivery === "pending" || delivery === "abandoned" || fault?.network === "hang" || fault?.network === "stall";

function timeoutNoSoonerThan(entry: JournalEntry, { inFlightMs, toleranceMs }: Policy): number {
  const left = (entry.endedAt ?? Number.POSITIVE_INFINITY) - toleranceMs;
  return Math.max(entry.at + 1, Math.min(left, entry.at + inFlightMs));
}

/** Finds the next index that is not taken, in near-constant time. */
function untakenIndexes(): { from(index: number): number; take(index: number): void } {
  const skipTo = new Map<number, number>();
  return {
    take: (index) => void skipTo.set(index, index + 1),
    from(start) {
      const passed: number[] = [];
      let index = start;
      for (; skipTo.has(index); index = skipTo.get(index) as number) passed.push(index);
      for (const taken of passed) skipTo.set(taken, index);
      return index;
    },
  };
}
