import type { Finding, Reportable, ReportedInvariant } from "./report.js";
import { count, evidence, oneLine, standing, statement } from "./wording.js";

const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeXml(oneLine(String(value)))}"`)
    .join("");

/**
 * JUnit XML with one case for each invariant; one that was not exercised is skipped, never passed.
 * Each problem with the run is one more case, which fails.
 */
export function junitReport({ invariants, problems }: Reportable, { title = "evenkeel" } = {}): string {
  const testCase = (name: string, inside: string): string =>
    `    <testcase${attributes({ classname: title, name })}${inside ? `>\n      ${inside}\n    </testcase>` : "/>"}`;
  const cases = [
    ...invariants.map((invariant) => testCase(invariant.name, outcome(invariant))),
    ...problems.map((problem) => testCase(problem.kind ?? "run", failure("problem", [problem], 1))),
  ];
  const totals = attributes({
    name: title,
    tests: cases.length,
    failures: invariants.filter(({ status }) => status === "violated").length + problems.length,
    errors: 0,
    skipped: invariants.filter(({ status }) => status === "not-exercised").length,
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function outcome(invariant: ReportedInvariant): string {
  const { status, violations, violationCount, note } = invariant;
  if (status === "violated") return failure("violation", violations, violationCount);
  if (status === "held") return note ? `<system-out>${escapeXml(oneLine(note))}</system-out>` : "";
  return `<skipped${attributes({ message: note ? `${standing(invariant)}. ${note}` : standing(invariant) })}/>`;
}

function failure(type: string, findings: readonly Finding[], total: number): string {
  const stories = findings.map((finding) =>
    [statement(finding), ...evidence(finding).map((line) => `  ${line}`), `Fix: ${oneLine(finding.remedy)}`].join("\n"),
  );
  if (total > findings.length) stories.push(`…and ${count(total - findings.length)} more.`);
  const message = findings[0] ? statement(findings[0]) : "violated";
  return `<failure${attributes({ type, message })}>${escapeXml(stories.join("\n\n"))}</failure>`;
}
