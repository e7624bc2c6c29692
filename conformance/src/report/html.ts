import type { Journal } from "@evenkeel/mock-server";
import { reportPage } from "@evenkeel/mock-server/report-page";
import type { Policy } from "../invariants/policy.js";
import { groupCalls } from "../invariants/reading/calls.js";
import type { Reportable } from "./report.js";

export interface HtmlOptions {
  title?: string;
  /** What was run, by label: the command, the scenario, the seed. */
  facts?: Record<string, string | number | undefined>;
  /** What the timeline draws. Where there are several, each has a heading. */
  journals?: readonly (Journal & { label?: string })[];
  /** The policy that it was judged by, which also sorts requests into calls. */
  policy?: Partial<Policy>;
}

/** The verdict and a timeline of the run, as one page that needs no network. */
export function htmlReport(verdict: Reportable, options: HtmlOptions = {}): string {
  const { title = "Report", facts = {}, journals = [], policy } = options;
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  return reportPage(
    { title, facts: known.map(([label, value]) => [label, String(value)]) },
    journals.map((journal) => ({ label: journal.label, dropped: journal.dropped, calls: groupCalls(journal, policy) })),
    verdict,
  );
}
