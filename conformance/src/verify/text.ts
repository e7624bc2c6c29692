import type { Verification } from "./types.js";

const maxDriftsShown = 10;
const maxNamesShown = 20;

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

function abridged(lines: string[], most: number): string[] {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more (--json lists all)`] : lines;
}

/** The result as plain text: each drift, then what was not tried and why, then the verdict. */
export function describeVerification({ ok, operations, invariants, problems, writes }: Verification): string {
  const having = (outcome: string) => operations.filter((result) => result.outcome === outcome);
  const indented = (lines: string[]) => lines.map((line) => `  ${line.replace(/[\r\n]/g, " ")}`);
  const drifts = having("drifted").flatMap((result) =>
    abridged(
      result.drifts.map(({ message }) => message),
      maxDriftsShown,
    ),
  );

  const byReason = new Map<string, string[]>();
  for (const { reason = "", operation } of having("not-tried"))
    byReason.set(reason, [...(byReason.get(reason) ?? []), operation]);
  const untried = [...byReason].map(([reason, names]) => [
    `Not tried: ${reason}`,
    ...indented(abridged(names, maxNamesShown)),
  ]);
  const lacksValues = [...byReason.keys()].some((reason) => /parameter|guess/.test(reason));

  const tally = `${having("matched").length} matched, ${having("drifted").length} drifted, ${having("not-tried").length} not tried`;
  const sections = [
    drifts.length > 0 ? ["Drift", ...indented(drifts), having("drifted")[0]?.drifts[0]?.remedy] : [],
    [...untried.flat(), ...(lacksValues ? ["Give values with --param name=value."] : [])],
    invariants.map(({ name, status, exercised }) => `${name.padEnd(12)} ${status.padEnd(14)} ${exercised} checked`),
    problems.map(({ message, remedy }) => `${message} ${remedy}`),
    [
      `${ok ? "Passed" : "Failed"}: of ${count(operations.length, "read")}, ${tally}. ${count(writes.length, "write")} left alone.`,
    ],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
