import type { JournalEntry } from "@evenkeel/mock-server";
import { cameAfter, endOf, isRead, latestWaitEndOf, pathOf, succeeded, waitEndOf, wasRateLimited } from "./attempt.js";
import { firstIndex, groupBy, pairs } from "./lists.js";

/** A reply that told the client to send nothing `until` some time. */
export interface Hold {
  entry: JournalEntry;
  until: number;
}

/** All that one credential sent, indexed for the questions that invariants ask. */
export interface Account {
  entries: JournalEntry[];
  /** It never had two requests under way at once. */
  serial: boolean;
  /** It met a limit, so the client may be pacing itself. */
  limited: boolean;
  /** By `time` it had been refused so often that slowing down is right. */
  overloadedBy(time: number): boolean;
  /** Of the rate limits' waits asked for before `time`, the one that ends last. */
  waitBefore(time: number): Hold | undefined;
  /** The same, counting every `Retry-After` and spent quota: all that could excuse a silence. */
  holdBefore(time: number): Hold | undefined;
  /** When its last exchange before `entry` ended. */
  busyUntil(entry: JournalEntry): number;
  /** Its last successful read before `entry` of that path, of one above it, or of one just below it. */
  lookBefore(entry: JournalEntry, path?: string): JournalEntry | undefined;
}

// More than the five retries of one call can draw.
const OVERLOAD_REFUSALS = 7;

export function readAccount(entries: JournalEntry[]): Account {
  let latestEnd = 0;
  const ends = entries.map((entry) => {
    latestEnd = Math.max(latestEnd, endOf(entry));
    return latestEnd;
  });
  const overloadedAt = entries.filter((entry) => entry.rateLimited)[OVERLOAD_REFUSALS - 1]?.at ?? Infinity;
  let looks: Map<string, JournalEntry[]> | undefined;
  let looksBelow: Map<string, JournalEntry[]> | undefined;
  return {
    entries,
    serial: pairs(entries).every(([earlier, later]) => cameAfter(earlier, later)),
    limited: entries.some((entry) => wasRateLimited(entry) || (entry.quotas?.length ?? 0) > 0),
    overloadedBy: (time) => overloadedAt <= time,
    waitBefore: indexHolds(entries, (entry) => (wasRateLimited(entry) ? waitEndOf(entry) : undefined)),
    holdBefore: indexHolds(entries, silenceEndOf),
    busyUntil: (entry) => ends[firstIndex(entries, ({ seq }) => seq >= entry.seq) - 1] ?? 0,
    lookBefore(entry, path = pathOf(entry)) {
      looks ??= groupBy(entries.filter(isLook), pathOf);
      looksBelow ??= groupBy(entries.filter(isLook), (look) => parentOf(pathOf(look)));
      const lists = [looksBelow.get(path)];
      for (let above = path; above !== ""; above = parentOf(above)) lists.push(looks.get(above));
      return lists
        .flatMap((list = []) => list[firstIndex(list, ({ seq }) => seq >= entry.seq) - 1] ?? [])
        .sort((a, b) => b.seq - a.seq)[0];
    },
  };
}

const isLook = (entry: JournalEntry): boolean => isRead(entry) && succeeded(entry);

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

// Headers count in whole seconds, so a client may read a reset as up to this much later than it is.
const ROUNDING_MS = 1000;
// Where a rate limit names no wait, the client chooses one. GitHub asks for a minute.
const UNSTATED_WAIT_MS = 60_000;

function silenceEndOf(entry: JournalEntry): number | undefined {
  // The headers of a reply that was cut short may still have been read.
  let until = latestWaitEndOf(entry) || (entry.rateLimited ? endOf(entry) + UNSTATED_WAIT_MS : 0);
  for (const { remaining, resetAt } of entry.quotas ?? []) {
    if (remaining > 0) continue;
    until = Math.max(until, resetAt === undefined ? endOf(entry) + UNSTATED_WAIT_MS : resetAt + ROUNDING_MS);
  }
  return until || undefined;
}

// The head of a stalled reply leaves long before its exchange ends.
const toldAt = (entry: JournalEntry): number => (entry.delivery === "complete" ? endOf(entry) : entry.at);

function indexHolds(
  entries: JournalEntry[],
  untilOf: (entry: JournalEntry) => number | undefined,
): (time: number) => Hold | undefined {
  const holding = entries.filter((entry) => untilOf(entry) !== undefined).sort((a, b) => toldAt(a) - toldAt(b));
  let longest: Hold | undefined;
  const holds = holding.map((entry) => {
    const until = untilOf(entry) as number;
    if (!longest || until > longest.until) longest = { entry, until };
    return longest;
  });
  return (time) => holds[firstIndex(holding, (entry) => toldAt(entry) >= time) - 1];
}
