import type { OperationResult, VerifyOptions } from "@evenkeel/conformance/verify";
import { type Command, InvalidArgumentError } from "commander";
import { wholeNumber } from "../arguments.js";
import { printable } from "../printable.js";
import { prepareReports, type ReportFlags, withReportOptions } from "../reports.js";

interface Flags extends Omit<VerifyOptions, "spec">, ReportFlags {
  param?: Record<string, string>;
  quiet?: boolean;
}

const HELP = `
Credentials come from the environment:
  EVENKEEL_TOKEN           for every security scheme (user:password for basic)
  EVENKEEL_TOKEN_<SCHEME>  for one scheme, such as EVENKEEL_TOKEN_API_KEY for api_key
  CELIGO_API_TOKEN         for the built-in Celigo document

Example:
  EVENKEEL_TOKEN=… evenkeel verify openapi.yaml --url https://staging.example.com --param org=acme --junit verify.xml`;

export function define(command: Command): void {
  const repeated = (value: string, earlier: string[] = []) => [...earlier, value];
  command
    .summary("hold a server's replies against a document")
    .description("Reads from a server, and names each reply that differs from the document. It never writes.")
    .argument("[spec]", "the document's file, or celigo for the built-in one", "celigo")
    .requiredOption("--url <url>", "the server to try; the document's own servers are never used")
    .option("--base-path <prefix>", "the prefix of every path, in place of the document's")
    .option("--param <name=value>", "a parameter's value (repeatable)", addParam)
    .option("--only <pattern>", "try only this operationId or path; * is a wildcard (repeatable)", repeated)
    .option("--skip <pattern>", "leave out this operationId or path (repeatable)", repeated)
    .option("--rate <number>", "the most requests in a second", wholeNumber(1, 10_000), 20)
    .option("--timeout-ms <number>", "the time allowed for one request", wholeNumber(1, 120_000), 30_000)
    .option("--remote-refs", "fetch references to other documents by URL")
    .option("-q, --quiet", "do not log each operation");
  withReportOptions(command).addHelpText("after", HELP).action(run);
}

function addParam(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("Write it as name=value.");
  return { ...earlier, [name]: value };
}

async function run(spec: string, { param, json, junit, html, quiet, ...options }: Flags): Promise<void> {
  const reports = prepareReports({ json, junit, html }, [spec]);
  const { describeCoverage, verify } = await import("@evenkeel/conformance/verify");
  const { env } = process;
  const prefix = "EVENKEEL_TOKEN_";
  const perScheme = Object.entries(env).filter(([name]) => name.startsWith(prefix));
  const log = ({ outcome, operation }: OperationResult) =>
    console.error(printable(`${outcome.padEnd(9)} ${operation}`));

  const result = await verify({
    ...options,
    spec,
    params: param,
    token: env.EVENKEEL_TOKEN || (spec === "celigo" ? env.CELIGO_API_TOKEN : undefined),
    credentials: Object.fromEntries(perScheme.map(([name, secret]) => [name.slice(prefix.length), secret])),
    onOperation: quiet ? undefined : log,
  });
  await reports.publish(result, {
    title: "evenkeel verify",
    details: describeCoverage(result),
    facts: { Server: options.url },
    shown: 100,
  });
}
