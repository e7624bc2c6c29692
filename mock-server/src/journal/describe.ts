import type { Fault } from "../scenario/fault.js";
import type { JournalEntry } from "./entry.js";

function describeFault({ status, network, conflict, delayMs, when = "before" }: Fault): string {
  const parts = [delayMs !== undefined && "delay", conflict && "conflict", status, network].filter(Boolean);
  return (parts.join(" + ") || "changed reply") + (when === "before" ? "" : `, ${when}`);
}

/** One line for a log: the request, what became of it, and which rule fired. */
export function describeEntry(entry: JournalEntry): string {
  const { method, url, status, delivery, at, endedAt = at, rule, fault, retryAfterMs } = entry;
  let line = `${method} ${url} ${status ?? "---"} ${Math.round(endedAt - at)} ms`;
  if (delivery !== "complete") line += ` | ${delivery}`;
  if (rule) line += ` | ${rule}: ${fault ? describeFault(fault) : "over the limit"}`;
  if (retryAfterMs !== undefined) line += ` | retry after ${retryAfterMs / 1000} s`;
  if (entry.applied) line += " | applied";
  if (entry.replayed) line += " | replayed";
  return line;
}
