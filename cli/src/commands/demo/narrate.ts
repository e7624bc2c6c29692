import type { JournalEntry } from "@evenkeel/mock-server";
import type { ClientEvent } from "@evenkeel/sdk";

export interface Line {
  /** Epoch milliseconds. */
  at: number;
  who: "client" | "server" | "app";
  text: string;
}

export const seconds = (durationMs: number): string => `${(durationMs / 1000).toFixed(2)} s`;

const REASONS = {
  "retry-after": "as the server asked; no other call leaves meanwhile",
  backoff: "backing off with jitter, since this request is safe to repeat",
  reconcile: "then looks: the write may be stored, so a blind resend could duplicate it",
  token: "then uses a fresh token",
};

function serverDid({ status, delivery, applied, retryAfterMs, rival }: JournalEntry): string {
  const reply = delivery === "complete" ? `answers ${status}` : applied ? "cuts the connection" : "stays silent";
  return [
    rival && "lets a rival change it first",
    applied && "stores the write",
    reply,
    retryAfterMs !== undefined && `asks for a wait of ${seconds(retryAfterMs)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function clientDid(event: ClientEvent): string | undefined {
  switch (event.type) {
    case "attempt":
      return `sends ${event.method} ${event.route}${event.attempt > 1 ? ` (attempt ${event.attempt})` : ""}`;
    case "response":
      return event.kind === "timeout" ? `gives the attempt up after ${seconds(event.durationMs)}` : undefined;
    case "retry":
      return `waits ${seconds(event.delayMs)}, ${REASONS[event.reason]}`;
    case "reconcile":
      return event.found ? "finds its write" : "finds nothing";
    case "settled":
      if (event.error?.kind === "conflict") return "drops its stale copy, to read again and redo its change";
      return event.error && "stops: the same request would fail again";
    default:
      return undefined;
  }
}

/** Both sides of a scene, in order. Its requests go one at a time, so the nth attempt is the nth entry. */
export function narrate(events: ClientEvent[], entries: JournalEntry[]): Line[] {
  const unread = [...entries];
  return events.flatMap((event): Line[] => {
    const text = clientDid(event);
    const entry = event.type === "attempt" ? unread.shift() : undefined;
    return [
      ...(text ? [{ at: event.at, who: "client", text } as const] : []),
      ...(entry ? [{ at: entry.at, who: "server", text: serverDid(entry) } as const] : []),
    ];
  });
}
