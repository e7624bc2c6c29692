import type { Fault } from "../scenario/fault.js";
import type { JournalEntry } from "./entry.js";

function describeFault({ status, network, conflict, delayMs, when = "before" }: Fault): string {
  const parts = [delayMs !== undefined && "delay", conflict && "conflict", status, network].filter(Boolean);
  return (parts.join(" + ") || "changed reply") + (when === "before" ? "" : `, ${when}`);
}

/** One line for a log: the request, what became of it, and which rule fired. */
export function describeEntry(entry: JournalEntry): string {
  const { method, url, status, delivery, at, endedAt = at, rule, fault, retryAfterMs } = entry;
  const notes = [
    delivery !== "complete" && delivery,
    rule && `${rule}: ${fault ? describeFault(fault) : "over the limit"}`,
    retryAfterMs !== undefined && `retry after ${retryAfterMs / 1000} s`,
    entry.applied && "applied",
    entry.replayed && "replayed",
  ];
  return [`${method} ${url} ${status ?? "---"} ${Math.round(endedAt - at)} ms`, ...notes.filter(Boolean)].join(" | ");
}
