import type { Finding, Reportable, ReportedInvariant } from "./report.js";
import { count, evidence, oneLine, standing, statement, summary } from "./wording.js";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const LOOKS = { held: ["✓", "green"], violated: ["✗", "red"], "not-exercised": ["–", "dim"] } as const;

type Paint = (style: keyof typeof CODES, text: string) => string;

export interface TerminalOptions {
  color?: boolean;
  /** How many violations of each invariant are spelled out. Default 3. */
  shown?: number;
}

/** The verdict as text: a line for each invariant, each violation with its evidence and remedy, and a last word. */
export function terminalReport(verdict: Reportable, { color = false, shown = 3 }: TerminalOptions = {}): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
  const { ok, invariants, problems } = verdict;
  const isProven = invariants.some(({ status }) => status === "held");
  const blocks = [
    table(invariants, paint),
    notes(invariants, paint),
    ...invariants.filter(({ status }) => status === "violated").map((invariant) => violations(invariant, shown, paint)),
    ...problems.map((problem) => [paint("yellow", `! ${statement(problem)}`), remedy(problem, paint)]),
    [paint("bold", paint(ok ? (isProven ? "green" : "yellow") : "red", summary(verdict)))],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function table(invariants: readonly ReportedInvariant[], paint: Paint): string[] {
  const width = Math.max(...invariants.map(({ name }) => name.length));
  return invariants.map((invariant) => {
    const [mark, style] = LOOKS[invariant.status];
    return paint(style, `${mark} ${invariant.name.padEnd(width)}  ${standing(invariant)}`);
  });
}

/** Invariants often share a note, which is then said once. */
function notes(invariants: readonly ReportedInvariant[], paint: Paint): string[] {
  const names = new Map<string, string[]>();
  for (const { name, note } of invariants) if (note) names.set(note, [...(names.get(note) ?? []), name]);
  return [...names].map(([note, sharers]) => paint("dim", `${sharers.join(", ")}: ${oneLine(note)}`));
}

function violations({ name, violations, violationCount }: ReportedInvariant, most: number, paint: Paint): string[] {
  const shown = violations.slice(0, most);
  const lines = shown.flatMap((violation, index) => [
    `  ${statement(violation)}`,
    ...evidence(violation).map((line) => paint("dim", `    ${line}`)),
    ...(violation.remedy === shown[index + 1]?.remedy ? [] : [remedy(violation, paint)]),
  ]);
  const more = violationCount - shown.length;
  if (more > 0) lines.push(paint("dim", `  …and ${count(more)} more.`));
  return [paint("bold", paint("red", `✗ ${name}`)), ...lines];
}

const remedy = (finding: Finding, paint: Paint): string => `  ${paint("bold", "Fix:")} ${oneLine(finding.remedy)}`;
