import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { leftInDoubt, pathOf, succeeded, tookEffect } from "../reading/attempt.js";
import type { Call, Entries } from "../reading/calls.js";
import { groupBy } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import type { Violation } from "../verdict.js";
import { request } from "../wording.js";

export const noDuplicateWrite: Invariant = {
  description: "never has one write applied twice",
  *check(run) {
    for (const call of run.calls) {
      for (const applied of writesOf(call)) {
        const [first, second] = applied;
        if (!second) {
          if (leftInDoubt(first)) yield "held";
        } else if (call.basis === "named" || (call.basis === "inferred" && !couldHaveSeen(first, second, run))) {
          yield duplicate(applied);
        } else yield "unclear";
      }
    }
  },
};

/** For each write of the call that must not be repeated, the attempts that took effect. */
function writesOf(call: Call): Entries[] {
  const applied = call.entries.filter((entry) => !entry.repeatable && tookEffect(entry));
  if (applied.length === 0) return [];
  // Once one is confirmed, another body is another write. Until then it is a retry that was built anew.
  const unconfirmed = new Map<string, string>();
  const byWrite = groupBy(applied, (entry) => {
    const target = `${entry.method} ${entry.url}`;
    const write = unconfirmed.get(target) ?? `${target} ${entry.bodyHash}`;
    if (succeeded(entry)) unconfirmed.delete(target);
    else unconfirmed.set(target, write);
    return write;
  });
  return [...byWrite.values()] as Entries[];
}

/** A client that looked, and was shown its write, may well have meant to make another. */
function couldHaveSeen(first: JournalEntry, second: JournalEntry, run: Run): boolean {
  const look = run.accountOf(second).lookBefore(second);
  return look !== undefined && look.seq > first.seq && look.at >= (first.appliedAt ?? first.at);
}

function duplicate(applied: Entries): Violation {
  const [first] = applied;
  const count = ["two", "three", "four", "five"][applied.length - 2] ?? String(applied.length);
  const told = first.delivery === "complete" ? `it was answered ${first.status}` : "its reply was lost";
  const creates = first.effect ? first.effect.kind === "create" : first.status === 201;
  const noun = /\/([a-z_-]+s)\/?$/i.exec(pathOf(first))?.[1] ?? "copies";
  const story = creates
    ? `was stored, ${told}, and it was sent again: ${count} ${noun} now exist`
    : `was applied, ${told}, and it was sent again: it took effect ${count} times`;
  return {
    message: `${request(first)} ${story}.`,
    remedy:
      "After a timeout, a lost reply or a 5xx, send such a write again only with the same idempotency key (where the API honours one), or after waiting and looking shows that it was not applied.",
    entries: applied,
  };
}
