import type { Journal, JournalEntry } from "@evenkeel/mock-server";
import { type Policy, resolvePolicy } from "../policy.js";
import { isRead, pathOf, succeeded, waitEndOf, wasConflict } from "./attempt.js";
import { groupBy, pairs, placeIn } from "./lists.js";
import { splitLookalikes } from "./lookalikes.js";

export type Entries = [JournalEntry, ...JournalEntry[]];

/** The requests that one call of the client's made. */
export interface Call {
  /** Its `x-evenkeel-call` header. */
  name?: string;
  /**
   * `named`: by that header, or by an idempotency key. `inferred`: the client sent this request again only ever after
   * a failure. `guessed`: it also sends it as separate calls, so a repeat may not be a retry, and is never held against it.
   */
  basis: "named" | "inferred" | "guessed";
  entries: Entries;
}

/** One request and its retries. A named call may hold several, such as a read and then a write. */
export interface Series {
  call: Call;
  attempts: Entries;
}

/** Sorts a journal's entries into calls, in the order of their first requests. */
export function groupCalls(journal: Journal, policy?: Partial<Policy>): Call[] {
  return findCalls(journal.entries, resolvePolicy(policy));
}

export function findCalls(entries: JournalEntry[], policy: Policy): Call[] {
  const calls: Call[] = [];
  const named = entries.filter((entry) => entry.call !== undefined);
  for (const [name, own] of groupBy(named, (entry) => entry.call as string)) {
    calls.push({ name, basis: "named", entries: own as Entries });
  }

  const unnamed = entries.filter((entry) => entry.call === undefined);
  for (const sameTarget of groupBy(unnamed, (entry) => `${entry.account} ${entry.method} ${entry.url}`).values()) {
    for (const call of inferCalls(sameTarget, policy)) calls.push(call);
  }
  return calls.sort((a, b) => a.entries[0].seq - b.entries[0].seq);
}

/** The calls among unnamed requests that share a credential, a method and a URL. */
function inferCalls(entries: JournalEntry[], policy: Policy): Call[] {
  if (entries.length === 1) return [{ basis: "inferred", entries: entries as Entries }];
  const byKey = groupBy(entries, (entry) => entry.idempotencyKey ?? "");
  for (const [key, own] of byKey) if (key === "" || own.length === 1) byKey.delete(key);
  const rest = entries.filter((entry) => !byKey.has(entry.idempotencyKey ?? ""));
  const splits = [...groupBy(rest, (entry) => entry.bodyHash).values()].map((alike) => splitLookalikes(alike, policy));

  // Where the client repeats one body on purpose, it may repeat another, unless that repeat came straight away.
  const repeatsOnPurpose = splits.some((split) => split.length > 1);
  const isUnbroken = (own: JournalEntry[]): boolean =>
    pairs(own).every(([a, b]) => placeIn(entries, b) === placeIn(entries, a) + 1);
  const inferred = splits.flatMap((split) =>
    split.map((own): Call => {
      const isSure = split.length === 1 && byKey.size === 0 && (!repeatsOnPurpose || isUnbroken(own));
      return { basis: isSure ? "inferred" : "guessed", entries: own as Entries };
    }),
  );
  return [...[...byKey.values()].map((own): Call => ({ basis: "named", entries: own as Entries })), ...inferred];
}

export function seriesOf(call: Call): Series[] {
  if (call.basis !== "named" || call.entries.length === 1) return [{ call, attempts: call.entries }];
  const all: Series[] = [];
  const latest = new Map<string, Series>();
  const lastSeq = { write: 0, look: 0 };
  for (const entry of call.entries) {
    const target = `${entry.method} ${pathOf(entry)}`;
    const series = latest.get(target);
    if (series && isRetry(series.attempts.at(-1) as JournalEntry, entry, lastSeq)) series.attempts.push(entry);
    else {
      const fresh: Series = { call, attempts: [entry] };
      latest.set(target, fresh);
      all.push(fresh);
    }
    if (!isRead(entry)) lastSeq.write = entry.seq;
    else if (succeeded(entry)) lastSeq.look = entry.seq;
  }
  return all;
}

function isRetry(last: JournalEntry, next: JournalEntry, lastSeq: { write: number; look: number }): boolean {
  if (succeeded(last)) return false;
  // A read after a write asks a new question, though a wait that the server asked for still binds it.
  if (isRead(last)) return lastSeq.write < last.seq || next.at < (waitEndOf(last) ?? 0);
  // After a fresh read, a write that had met a conflict, or that now has another body, is made anew.
  return lastSeq.look < last.seq || (!wasConflict(last) && next.bodyHash === last.bodyHash);
}
