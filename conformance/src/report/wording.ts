import type { JournalEntry } from "@evenkeel/mock-server";
import { duration, fate, request } from "../invariants/wording.js";
import type { Finding, Reportable, ReportedInvariant } from "./report.js";

export const count = (value: number): string => value.toLocaleString("en-US");

export const counted = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

/** Spells out what could drive a terminal, forge a line or break XML. */
export const oneLine = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export function standing({ status, exercised, violationCount }: ReportedInvariant): string {
  if (status === "not-exercised") return "not exercised";
  if (status === "held") return `held in ${counted(exercised, "case")}`;
  return `violated in ${count(violationCount)} of ${counted(exercised, "case")}`;
}

export function summary({ ok, invariants, problems }: Reportable): string {
  if (ok && !invariants.some(({ status }) => status === "held")) {
    return "No violation, but no invariant was exercised either: this run proves nothing.";
  }
  const parts = (["violated", "held", "not-exercised"] as const).flatMap((status) => {
    const { length } = invariants.filter((invariant) => invariant.status === status);
    return length > 0 ? [`${length} ${status.replace("-", " ")}`] : [];
  });
  if (problems.length > 0) parts.unshift(`${counted(problems.length, "problem")} with the run`);
  return `${ok ? "Passed" : "Failed"}: ${parts.join(", ")}.`;
}

export const statement = ({ message, scope }: Finding): string =>
  oneLine(scope ? `In the scope "${scope}": ${message}` : message);

/** One line for each request, timed from the first. */
export function evidence({ entries = [] }: Finding): string[] {
  const startAt = entries[0]?.at ?? 0;
  const seqWidth = String(entries.at(-1)?.seq).length + 1;
  return entries.map((entry) => {
    const time = `+${duration(entry.at - startAt)}`;
    return oneLine(`${`#${entry.seq}`.padEnd(seqWidth)} ${time.padStart(8)}  ${request(entry)} ${story(entry)}`);
  });
}

function story(entry: JournalEntry): string {
  const { applied, appliedAt = 0, endedAt = appliedAt, retryAfterMs, rival, replayed } = entry;
  const notes = [
    retryAfterMs !== undefined && `wait ${duration(retryAfterMs)}`,
    rival && "a rival wrote first",
    applied && (appliedAt > endedAt ? `applied ${duration(appliedAt - endedAt)} later` : "applied"),
    replayed && "replayed",
  ].filter(Boolean);
  return fate(entry) + (notes.length > 0 ? ` (${notes.join(", ")})` : "");
}
