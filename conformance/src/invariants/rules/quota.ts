import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { endOf, statusSeen, waitEndOf, wasRateLimited } from "../reading/attempt.js";
import { duration, request } from "../wording.js";

interface Spent {
  entry: JournalEntry;
  resetAt: number;
}

export const quota: Invariant = {
  description: "sends nothing when it was told that none is left",
  *check({ accounts, policy }) {
    for (const { entries, limited } of accounts) {
      if (!limited) continue;
      const replies = entries.filter((entry) => statusSeen(entry) > 0).sort((a, b) => endOf(a) - endOf(b));
      const spent = new Map<string, Spent>();
      let heard = 0;
      for (const entry of entries) {
        for (; heard < replies.length; heard++) {
          const reply = replies[heard] as JournalEntry;
          if (endOf(reply) >= entry.at - policy.inFlightMs) break;
          learn(spent, reply);
        }
        for (const [name, { entry: told, resetAt }] of spent) {
          if (entry.at >= resetAt - policy.toleranceMs) {
            spent.delete(name);
            yield "held";
            // A real limit that admits the request had refilled, which a client that knows its rate may count on.
          } else if (told.fault?.headers || wasRefusedBy(name, entry)) {
            yield {
              message: `The reply to ${request(told)} said that no quota was left for ${duration(resetAt - endOf(told))}, but ${request(entry)} was sent after ${duration(entry.at - endOf(told))}.`,
              remedy: "Read the rate-limit headers of every reply. When none remains, hold every call until the reset.",
              entries: [told, entry],
            };
            break;
          }
        }
      }
    }
  },
};

const wasRefusedBy = (name: string, entry: JournalEntry): boolean =>
  wasRateLimited(entry) &&
  !entry.fault &&
  (entry.quotas?.some((each) => each.name === name && each.remaining === 0) ?? false);

function learn(spent: Map<string, Spent>, entry: JournalEntry): void {
  // Retry-After wins over a reset, and has an invariant of its own.
  if (waitEndOf(entry) !== undefined) {
    spent.clear();
    return;
  }
  for (const { name, remaining, resetAt } of entry.quotas ?? []) {
    if (remaining > 0 || resetAt === undefined) spent.delete(name);
    else spent.set(name, { entry, resetAt });
  }
}
