import type { JournalEntry } from "@evenkeel/mock-server";
import type { Invariant } from "../invariant.js";
import { endOf, statusSeen, waitEndOf, wasRateLimited } from "../reading/attempt.js";
import { duration, request } from "../wording.js";

/** By quota, the last reply that called it spent. */
type Spent = Map<string | typeof STAGED, { told: JournalEntry; resetAt: number }>;

// A quota that only a fault's headers announce refuses nothing, so every request is held against it.
const STAGED = Symbol();

export const quota: Invariant = {
  description: "sends nothing when it was told that none is left",
  *check({ accounts, policy }) {
    for (const { entries, limited } of accounts) {
      if (!limited) continue;
      const replies = entries.filter((entry) => statusSeen(entry) > 0).sort((a, b) => endOf(a) - endOf(b));
      const spent: Spent = new Map();
      let heard = 0;
      for (const entry of entries) {
        for (; heard < replies.length; heard++) {
          const reply = replies[heard] as JournalEntry;
          if (endOf(reply) >= entry.at - policy.inFlightMs) break;
          learn(spent, reply);
        }
        for (const { name, remaining } of [{ name: STAGED, remaining: 0 } as const, ...(entry.quotas ?? [])]) {
          const { told, resetAt = 0 } = spent.get(name) ?? {};
          if (!told) continue;
          // A real limit that admits the request had refilled, which a client that knows its rate may count on.
          const refused = remaining === 0 && wasRateLimited(entry) && !entry.fault;
          if (entry.at >= resetAt - policy.toleranceMs) {
            spent.delete(name);
            yield "held";
          } else if (name === STAGED || refused) {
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

function learn(spent: Spent, told: JournalEntry): void {
  // Retry-After wins over a reset, and has an invariant of its own.
  if (waitEndOf(told) !== undefined) {
    spent.clear();
    return;
  }
  const isStaged = Object.keys(told.fault?.headers ?? {}).some((header) => /limit/i.test(header));
  if (told.quotas?.every(({ remaining }) => remaining > 0)) spent.delete(STAGED);
  for (const { name, remaining, resetAt } of told.quotas ?? []) {
    if (remaining > 0 || resetAt === undefined) spent.delete(name);
    else spent.set(isStaged ? STAGED : name, { told, resetAt });
  }
}
