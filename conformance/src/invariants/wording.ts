import type { JournalEntry } from "@evenkeel/mock-server";
import type { CallRecord } from "./verdict.js";

const LONGEST_URL = 120;

export function request({ method, url }: JournalEntry): string {
  return `${method} ${url.length > LONGEST_URL ? `${url.slice(0, LONGEST_URL)}…` : url}`;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${Number((ms / 1000).toFixed(2))} s`;
}

/** What came of a request, to follow its name. */
export function fate(entry: JournalEntry): string {
  if (entry.delivery === "complete") return `was answered ${entry.status}`;
  return entry.delivery === "lost" ? "lost its reply" : "got no reply in time";
}

export function theCall(record: CallRecord, entries: JournalEntry[]): string {
  const main = entries.find((entry) => entry.method !== "GET") ?? entries[0];
  return `The call "${record.name}"${main ? ` (${request(main)})` : ""}`;
}
