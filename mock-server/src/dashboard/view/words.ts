import type { JournalEntry } from "../../journal/entry.js";

export const count = (value: number): string => value.toLocaleString("en-US");

export const counted = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  return `${(ms / 1000).toLocaleString("en-US", { maximumFractionDigits: ms < 100_000 ? 2 : 0 })} s`;
}

export type Tone = "ok" | "limited" | "failed" | "refused" | "lost" | "open";

export function toneOf({ delivery, status, rateLimited }: JournalEntry): Tone {
  if (delivery === "pending") return "open";
  if (delivery !== "complete" || status === null) return "lost";
  if (rateLimited) return "limited";
  return status >= 500 ? "failed" : status >= 400 ? "refused" : "ok";
}

/** What the client got, in one word. */
export function outcomeOf({ delivery, status, fault }: JournalEntry): string {
  if (delivery === "complete") return String(status);
  return delivery === "pending" ? "open" : delivery === "abandoned" ? "left" : (fault?.network ?? "lost");
}

/** What the server knows about one request, beyond its outcome. */
export function notesOn(entry: JournalEntry): string[] {
  const { retryAfterMs, applied, appliedAt = 0, endedAt = appliedAt, effect, rival, quotas = [] } = entry;
  const late = appliedAt > endedAt ? ` ${duration(appliedAt - endedAt)} after the reply` : "";
  return [
    entry.delivery === "abandoned" && "the client left first",
    retryAfterMs !== undefined && `asked to wait ${duration(retryAfterMs)}`,
    rival && `a rival wrote version ${rival.version} first`,
    applied && `applied${late}${effect ? `: ${effect.kind} ${effect.resource}` : ""}`,
    entry.replayed && "replayed the stored reply",
    entry.idempotencyKey !== undefined && `key ${entry.idempotencyKey}`,
    ...quotas.map(({ name, remaining, limit }) => `${name}: ${remaining} of ${limit} left`),
    entry.rule && `${entry.rule}: ${entry.fault ? JSON.stringify(entry.fault).slice(0, 2000) : "over the limit"}`,
  ].filter((note) => typeof note === "string");
}
