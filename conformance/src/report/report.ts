import type { JournalEntry } from "@evenkeel/mock-server";

/** What a report is made from: the result of `judge`, `check`, `conform` or `verify`. */
export interface Reportable {
  ok: boolean;
  invariants: readonly ReportedInvariant[];
  problems: readonly (Finding & { kind?: string })[];
}

export interface ReportedInvariant {
  name: string;
  description: string;
  status: "held" | "violated" | "not-exercised";
  exercised: number;
  violations: readonly Finding[];
  violationCount: number;
  note?: string;
}

export interface Finding {
  message: string;
  remedy: string;
  entries?: readonly JournalEntry[];
  /** The `x-evenkeel-scope` in which it happened. */
  scope?: string;
}
