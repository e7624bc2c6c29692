import type { JournalEntry } from "@evenkeel/mock-server";
import type { Finding, Invariant } from "../invariant.js";
import { leftInDoubt, tookEffect, wasConflict } from "../reading/attempt.js";
import { firstIndex, groupBy } from "../reading/lists.js";
import type { Run } from "../reading/run.js";
import { fate, request } from "../wording.js";

export const noLostUpdate: Invariant = {
  description: "neither overwrites a rival's change nor applies its own twice",
  *check(run) {
    yield* checkRivals(run);
    yield* checkOwnChanges(run);
  },
};

const isReplace = (entry: JournalEntry): boolean =>
  entry.method === "PUT" && entry.effect?.kind === "update" && tookEffect(entry);

function* checkRivals({ accounts }: Run): Iterable<Finding> {
  for (const account of accounts) {
    const rivalled = new Map<string, JournalEntry>();
    for (const entry of account.entries) {
      if (entry.rival) rivalled.set(entry.rival.resource, entry);
      const resource = entry.effect?.resource ?? "";
      const met = rivalled.get(resource);
      if (!met || !isReplace(entry)) continue;
      rivalled.delete(resource);
      const look = account.lookBefore(entry, resource);
      if (entry.effect?.conditional || (look && look.seq >= met.seq)) yield "held";
      // A client that neither read the resource nor heard of a conflict meant to replace whatever was there.
      else if (look || wasConflict(met)) {
        yield {
          message: `${request(entry)} replaced a resource that someone else had just changed, without reading it again: their change is lost.`,
          remedy: "Send the version that you read with the write. On a conflict, read again and apply the change anew.",
          entries: [...(look ? [look] : []), met, entry],
        };
      }
    }
  }
}

function* checkOwnChanges({ calls }: Run): Iterable<Finding> {
  for (const call of calls) {
    if (call.basis !== "named" || !call.entries.some(isReplace)) continue;
    const indexOf = (entry: JournalEntry): number => firstIndex(call.entries, ({ seq }) => seq >= entry.seq);
    for (const writes of groupBy(call.entries.filter(isReplace), (entry) => entry.url).values()) {
      const doubted = writes.find(leftInDoubt);
      if (!doubted) continue;
      const again = writes.find((entry) => entry.seq > doubted.seq && entry.bodyHash !== doubted.bodyHash);
      if (!again) yield "held";
      else {
        yield {
          message: `${request(doubted)} was applied but ${fate(doubted)}, and the change was then applied again on top of itself.`,
          remedy:
            "After a write in doubt, a conflict may be with your own change: look for it before applying it anew.",
          entries: call.entries.slice(indexOf(doubted), indexOf(again) + 1),
        };
      }
    }
  }
}
