import { counted, oneLine } from "../report/wording.js";
import type { Verification } from "./types.js";

const maxNamesShown = 20;

/** As plain text: what was not tried and why, and how many operations came to each outcome. */
export function describeCoverage({ operations, writes }: Verification): string {
  const having = (outcome: string) => operations.filter((result) => result.outcome === outcome);
  const untried = having("not-tried");
  const reasons = [...new Set(untried.map(({ reason = "" }) => reason))];
  const lines = reasons.flatMap((reason) => {
    const names = untried.filter((result) => result.reason === reason).map(({ operation }) => `  ${operation}`);
    const more = names.length > maxNamesShown ? [`  …and ${names.length - maxNamesShown} more.`] : [];
    return [`Not tried: ${reason}`, ...names.slice(0, maxNamesShown), ...more];
  });
  if (reasons.some((reason) => /parameter|guess/.test(reason))) lines.push("Give values with --param name=value.");
  if (lines.length > 0) lines.push("");

  const tally = `${having("matched").length} matched, ${having("drifted").length} drifted, ${untried.length} not tried`;
  lines.push(`${counted(operations.length, "read")}: ${tally}. ${counted(writes.length, "write")} left alone.`);
  return lines.map(oneLine).join("\n");
}
