import { writeFileSync } from "node:fs";
import type { ConformOptions } from "@evenkeel/conformance";
import type { Command } from "commander";
import { wholeNumber } from "../arguments.js";
import { printable } from "../printable.js";

type Flags = Pick<ConformOptions, "runs" | "seed" | "driver" | "sockets"> & { json?: string };

const HELP = `
Examples:
  evenkeel conform                                   1,000 schedules against Evenkeel's SDK, in virtual time
  evenkeel conform --runs 1 --seed 4711              one schedule again
  evenkeel conform --driver "python3 driver.py"      a client in any language: see docs/conform.md`;

export function define(command: Command): void {
  command
    .summary("test a client against generated bad days")
    .description("Plays generated schedules of calls, faults and limits against a client, and shrinks those that fail.")
    .option("--runs <number>", "how many schedules (default: 1000, or 48 on real sockets)", wholeNumber(1))
    .option(
      "--seed <number>",
      "the first schedule's seed; the next has the next number (default: random)",
      wholeNumber(Number.MIN_SAFE_INTEGER),
    )
    .option("--driver <command>", "test the client behind this command, on real sockets")
    .option("--sockets", "test the SDK on real sockets, in real time")
    .option("--json <file>", "write the verdict as JSON")
    .addHelpText("after", HELP)
    .action(run);
}

async function run({ json, ...options }: Flags): Promise<void> {
  const { conform, describeFailure } = await import("@evenkeel/conformance");
  const result = await conform({ ...options, onProgress: progressLine() });
  for (const { name, status, exercised } of result.invariants) console.log(`${name} ${status} ${exercised}`);
  for (const failure of result.failures) console.log(printable(describeFailure(failure)));
  if (json) writeFileSync(json, JSON.stringify(result));
  if (!result.ok) process.exitCode = 1;
}

/** One line that rewrites itself on a terminal; in a log, a new line now and then. */
function progressLine(): ConformOptions["onProgress"] {
  const { isTTY } = process.stderr;
  const startedAt = performance.now();
  let shownAt = startedAt;
  return ({ seed, runs, done, failedRuns }) => {
    const now = performance.now();
    if (done === 0)
      return console.error(`Playing ${count(runs)} ${runs === 1 ? "schedule" : "schedules"} from seed ${seed}.`);
    if (done < runs && now - shownAt < (isTTY ? 200 : 5000)) return;
    shownAt = now;
    const rate = count(Math.round((done * 1000) / (now - startedAt)));
    const line = `${count(done)} of ${count(runs)} played, ${count(failedRuns)} failed, ${rate} a second`;
    const end = done < runs ? "" : failedRuns > 0 ? ". Shrinking.\n" : ".\n";
    process.stderr.write(isTTY ? `\r\x1b[K${line}${end}` : `${line}${end || "\n"}`);
  };
}

const count = (value: number): string => value.toLocaleString("en-US");
