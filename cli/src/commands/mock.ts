import type { ServerOptions } from "@evenkeel/mock-server";
import { type Command, Option } from "commander";
import { wholeNumber } from "../arguments.js";
import { lineLog, timeOfDay } from "../line-log.js";

type Flags = ServerOptions & { watch: boolean; quiet?: boolean };

const HELP = `
Presets: calm, flaky, rate-limited, brownout, outage, lost-replies, conflicts, celigo, sample.

Examples:
  evenkeel mock                                      the Celigo twin
  evenkeel mock openapi.yaml --scenario flaky --seed 7
  evenkeel mock --proxy http://127.0.0.1:3000 --scenario weather.yaml`;

export function define(command: Command): void {
  command
    .summary("serve a document, with faults and limits")
    .description("Serves an OpenAPI document with the faults and limits of a scenario, and prints its address.")
    .argument("[spec]", "the document's file or URL, or - for standard input; without one, the Celigo twin")
    .option("-p, --port <number>", "the port, or 0 for any free one", wholeNumber(0, 65_535), 4010)
    .option("-s, --scenario <file-or-preset>", "the faults and limits")
    .option("--seed <number>", "overrides the scenario's seed", wholeNumber(Number.MIN_SAFE_INTEGER))
    .option("--proxy <url>", "forward to this server whatever gets through")
    .option("--stateful", "keep what is created on REST-shaped paths")
    .option("--base-path <prefix>", "serve under this prefix, in place of the document's")
    .option("--remote-refs", "fetch references to other documents by URL")
    .option("--host <address>", "the address to bind; any but loopback needs a control token", "127.0.0.1")
    .addOption(new Option("--control-token <token>", "the bearer token for /__evenkeel").env("EVENKEEL_CONTROL_TOKEN"))
    .option("--journal-size <entries>", "how many requests the journal keeps", wholeNumber(1, 10_000_000), 10_000)
    .option("--no-watch", "do not reload the document and the scenario when they change")
    .option("-q, --quiet", "do not log each request")
    .addHelpText("after", HELP)
    .action(serve);
}

async function serve(spec: string | undefined, { watch, quiet, ...options }: Flags): Promise<void> {
  const { describeEntry, startMock } = await import("@evenkeel/mock-server");
  const log = lineLog();
  const onEntry: ServerOptions["onEntry"] = (entry, scope) =>
    log(`${timeOfDay(entry.at)} ${scope && `[${scope}] `}${describeEntry(entry)}`);
  const onReload: ServerOptions["onReload"] = ({ file, error }) =>
    log(error ? `${error.message}\nThe last good version stays in force.` : `Reloaded ${file}.`);

  const mock = await startMock({
    ...options,
    spec,
    referee: async (journal) => (await import("@evenkeel/conformance")).referee(journal),
    onEntry: quiet ? undefined : onEntry,
    onReload: watch ? onReload : undefined,
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void mock.close().then(() => process.exit(0)));
  console.log(mock.url);
  log(`Serving ${options.proxy ?? spec ?? "the Celigo twin"}. Controls are under /__evenkeel. Ctrl-C stops it.`);
}
