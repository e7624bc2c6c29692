import { constants } from "node:os";
import { basename } from "node:path";
import type { CheckOptions } from "@evenkeel/conformance/check";
import { InputError } from "@evenkeel/spec/table";
import type { Command } from "commander";
import { wholeNumber } from "../arguments.js";
import { lineLog, timeOfDay } from "../line-log.js";
import { PRESETS, SPEC, withMockOptions } from "../mock-options.js";
import { type PolicyFlags, readPolicy, withPolicyOptions } from "../policy-options.js";
import { printable } from "../printable.js";
import { programName } from "../program-name.js";
import { prepareReports, type ReportFlags, withReportOptions } from "../reports.js";

type Flags = Omit<CheckOptions, "command" | "policy"> &
  PolicyFlags &
  ReportFlags & { scenario?: string; verbose?: boolean };

const EXAMPLE = "evenkeel check --scenario lost-replies -- node sync.js";

const HELP = `
${PRESETS}

Examples:
  ${EXAMPLE}
  evenkeel check openapi.yaml --scenario weather.yaml --junit junit.xml --html report.html -- npm test
  evenkeel check --scenario outage -- sh -c 'curl --retry 5 -H "Authorization: Bearer t" "$EVENKEEL_URL/v1/flows"'`;

export function define(command: Command): void {
  command
    .summary("run any client against the mock, and judge its retries")
    .description("Starts the mock, runs a command with its address in EVENKEEL_URL, and judges what the mock saw.")
    .usage("[spec] --scenario <file-or-preset> [options] -- <command...>")
    .argument("[spec]", SPEC)
    .argument("[command...]", "after --, the program and its arguments, as typed: no shell reads them")
    .showHelpAfterError("The command to run goes after --. Add --help for usage.");
  withMockOptions(command.optionsGroup("The mock:"), { port: 0, journalSize: 1_000_000 });
  withPolicyOptions(command.optionsGroup("The policy:"));
  withReportOptions(command.optionsGroup("Reports:"))
    .optionsGroup("The run:")
    .option("--timeout-ms <number>", "stop the command after this long", wholeNumber(1, 86_400_000), 600_000)
    .option("--allow-failure", "pass whatever code the command exits with")
    .option("--verbose", "log each request")
    .addHelpText("after", HELP)
    .action(() => run(command.args, command.opts()));
}

async function run(operands: string[], flags: Flags): Promise<void> {
  const { spec, command } = splitOperands(operands);
  const { scenario, seed, verbose } = flags;
  if (scenario === undefined)
    throw new InputError(`Name the weather with --scenario, as a file or a preset. ${PRESETS}`);
  const reports = prepareReports(flags, [spec, scenario, flags.policy]);
  const policy = await readPolicy(flags);
  const { check } = await import("@evenkeel/conformance/check");
  const { describeEntry } = await import("@evenkeel/mock-server");
  const log = lineLog();
  const name = programName(command);

  const interrupter = new AbortController();
  const { journals, ...result } = await check({
    ...flags,
    spec,
    command,
    policy,
    stdout: reports.takesStdout ? "stderr" : "stdout",
    signal: interrupter.signal,
    onEntry: verbose ? (entry) => log(`${timeOfDay(entry.at)} ${describeEntry(entry)}`) : undefined,
    onStart(url) {
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => interrupter.abort(signal));
      console.error(printable(`Running ${name} with EVENKEEL_URL=${url}. Watch it at ${url}/__evenkeel/`));
    },
  });

  const { requests, command: ending } = result;
  const exit = ending.signal ? `ended by ${ending.signal}` : `exited with ${ending.exitCode}`;
  await reports.publish(result, {
    title: "evenkeel check",
    details: `\n${name} sent ${requests.toLocaleString("en-US")} request${requests === 1 ? "" : "s"} and ${exit}.`,
    facts: {
      Command: name,
      Exit: ending.signal ?? ending.exitCode ?? undefined,
      Document: spec && basename(spec.split("?")[0] ?? ""),
      Scenario: basename(scenario),
      Seed: seed,
    },
    journals,
    policy,
  });
  const { aborted, reason } = interrupter.signal;
  if (aborted) process.exitCode = 128 + constants.signals[reason as NodeJS.Signals];
}

/** Commander drops the `--`, which alone tells the document from the command. */
function splitOperands(operands: string[]): { spec?: string; command: string[] } {
  const mark = process.argv.indexOf("--");
  const command = mark < 0 ? [] : process.argv.slice(mark + 1);
  if (command.length === 0) throw new InputError(`Give the command to run after --, as in: ${EXAMPLE}`);
  const before = operands.slice(0, -command.length);
  if (before.length > 1) throw new InputError(`Give at most one document before --, not ${before.length}.`);
  return { spec: before[0], command };
}
