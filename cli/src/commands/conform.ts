import type { ConformOptions } from "@evenkeel/conformance";
import type { Command } from "commander";
import { wholeNumber } from "../arguments.js";
import { type PolicyFlags, readPolicy, withPolicyOptions } from "../policy-options.js";
import { programName } from "../program-name.js";
import { prepareReports, type ReportFlags, withReportOptions } from "../reports.js";

type Flags = Pick<ConformOptions, "runs" | "seed" | "driver" | "sockets"> & ReportFlags & PolicyFlags;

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
      "the first schedule's seed; the rest count up (default: random)",
      wholeNumber(Number.MIN_SAFE_INTEGER),
    )
    .option("--driver <command>", "test the client behind this command, on real sockets")
    .option("--sockets", "test the SDK on real sockets, in real time");
  withReportOptions(withPolicyOptions(command)).addHelpText("after", HELP).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { runs, seed, driver, sockets } = flags;
  const reports = prepareReports(flags, [flags.policy]);
  const { conform, describeFailure } = await import("@evenkeel/conformance");
  const policy = await readPolicy(flags);
  const result = await conform({ runs, seed, driver, sockets, policy, onProgress: progressLine() });
  const { failures, failedRuns, journal } = result;
  const shown = failures.map((failure) => ({
    ...failure.journal,
    label: `${failure.invariant}, seed ${failure.seed}`,
  }));
  await reports.publish(result, {
    title: "evenkeel conform",
    details: [
      ...failures.map(describeFailure),
      `Schedules: ${count(result.runs)} from seed ${result.seed}, ${count(failedRuns)} failed.`,
    ].join("\n\n"),
    facts: {
      Client: driver ? programName(driver.trim().split(/\s+/)) : "Evenkeel's SDK",
      Schedules: result.runs,
      Failed: failedRuns,
      Seed: result.seed,
    },
    journals: shown.length > 0 ? shown : [{ ...journal, label: "One of the schedules" }],
    policy,
  });
}

/** One line that rewrites itself on a terminal; in a log, a new line now and then. */
function progressLine(): ConformOptions["onProgress"] {
  const { isTTY } = process.stderr;
  const startedAt = performance.now();
  let shownAt = startedAt;
  return ({ seed, runs, done, failedRuns }) => {
    const now = performance.now();
    if (done === 0) console.error(`Playing from seed ${seed}.`);
    if (done < runs && now - shownAt < (isTTY ? 200 : 5000)) return;
    shownAt = now;
    const rate = count(Number(((done * 1000) / (now - startedAt)).toPrecision(3)));
    const line = `${count(done)} of ${count(runs)} played, ${count(failedRuns)} failed, ${rate} a second.`;
    process.stderr.write(isTTY ? `\r\x1b[K${line}` : line);
    if (done === runs && failedRuns > 0) process.stderr.write(" Shrinking.");
    if (done === runs || !isTTY) process.stderr.write("\n");
  };
}

const count = (value: number): string => value.toLocaleString("en-US");
