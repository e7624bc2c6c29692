import type { JournalEntry } from "@evenkeel/mock-server";
import type { Policy } from "../policy.js";
import type { CallRecord } from "../verdict.js";
import { type Account, readAccount } from "./account.js";
import { type Call, findCalls, type Series, seriesOf } from "./calls.js";
import { groupBy } from "./lists.js";

/** A journal, read once for all the invariants. */
export interface Run {
  policy: Policy;
  entries: JournalEntry[];
  calls: Call[];
  series: Series[];
  accounts: Account[];
  accountOf(entry: JournalEntry): Account;
  /** The client's account of each call, beside what the server saw of it. */
  reports: { record: CallRecord; entries: JournalEntry[] }[];
}

export function readRun(entries: JournalEntry[], records: readonly CallRecord[], policy: Policy): Run {
  const calls = findCalls(entries, policy);
  const accounts = new Map<string, Account>();
  for (const [name, own] of groupBy(entries, (entry) => entry.account)) accounts.set(name, readAccount(own));
  const byName = new Map(calls.map((call) => [call.name, call.entries]));
  return {
    policy,
    entries,
    calls,
    series: calls.flatMap(seriesOf),
    accounts: [...accounts.values()],
    accountOf: (entry) => accounts.get(entry.account) as Account,
    reports: records.map((record) => ({ record, entries: byName.get(record.name) ?? [] })),
  };
}
