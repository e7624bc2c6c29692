import type { Item, ItemError } from "@evenkeel/sdk/outbox";
import { printable } from "../../printable.js";

const REASONS: Record<NonNullable<Item["reason"]>, string> = {
  terminal: "its last error rules out another send",
  exhausted: "its attempts ran out",
  expired: "it could not be sent before its expiry",
  not_repeatable: "its handler can neither look for it nor safely repeat it",
  reconcile_failed: "reconcile could not tell whether it was applied",
  withdrawn: "a person took it out of the queue",
  resolved: "a person said that it was not applied",
};

const oneLine = (text: string): string => printable(text.replace(/[\n\t]+/g, " "));
const clipped = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;
const timeOf = (at?: number): string | undefined => (at === undefined ? undefined : new Date(at).toISOString());

const errorOf = (error?: ItemError): string | undefined =>
  error && `${error.message} (${[error.kind, timeOf(error.at), error.requestId].filter(Boolean).join(", ")})`;

function columns(rows: string[][]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, at) => cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const line = (row: string[]) => row.map((cell, at) => (at < row.length - 1 ? cell.padEnd(widths[at] ?? 0) : cell));
  return cells.map((row) => line(row).join("  ").trimEnd()).join("\n");
}

export function table(items: Item[]): string {
  const rows = items.map(({ id, type, key = "", status, attempts, reason, error }) => {
    const problem = status === "completed" ? [] : [reason, error?.status, error?.kind];
    return [id, type, clipped(key, 40), status, `${attempts}`, problem.filter(Boolean).join(" ")];
  });
  return columns([["ID", "TYPE", "KEY", "STATUS", "ATTEMPTS", "PROBLEM"], ...rows]);
}

function nextSteps({ id, status }: Item): string[] {
  const command = (words: string) => `  evenkeel outbox ${words.replace("ID", oneLine(id))}`;
  if (status === "failed") {
    const steps = ["Nothing was applied. Fix the cause, then:", command("retry ID")];
    return [...steps, "Or, if it is done by other means or no longer wanted:", command("resolve ID --as completed")];
  }
  if (status !== "unknown") return [];
  const steps = [
    "The write may have been applied. Look on the server. If it is there:",
    command("resolve ID --as completed"),
  ];
  return [...steps, "If it is not:", command("retry ID --resend")];
}

export function details(item: Item): string {
  const facts = {
    id: item.id,
    type: item.type,
    key: item.key,
    status: item.reason ? `${item.status}: ${REASONS[item.reason]}` : item.status,
    "in doubt": item.inDoubt ? "yes" : undefined,
    attempts: `${item.attempts}`,
    "last error": errorOf(item.error),
    reconcile: item.reconciled ? "found it" : errorOf(item.reconcileError),
    added: timeOf(item.createdAt),
    "first sent": timeOf(item.sentAt),
    updated: timeOf(item.updatedAt),
    "next attempt": timeOf(item.nextAttemptAt),
    expires: timeOf(item.expiresAt),
    note: item.note,
    payload: JSON.stringify(item.payload),
    result: JSON.stringify(item.result),
  };
  const rows = Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== undefined);
  return [columns(rows), "", ...nextSteps(item)].join("\n").trimEnd();
}
