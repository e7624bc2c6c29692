import type { ServerOptions } from "@evenkeel/mock-server";
import type { Command } from "commander";
import { lineLog, timeOfDay } from "../line-log.js";
import { PRESETS, SPEC, withMockOptions } from "../mock-options.js";

type Flags = ServerOptions & { watch: boolean; quiet?: boolean };

const HELP = `
${PRESETS}

Examples:
  evenkeel mock                                      the Celigo twin
  evenkeel mock openapi.yaml --scenario flaky --seed 7
  evenkeel mock --proxy http://127.0.0.1:3000 --scenario weather.yaml`;

export function define(command: Command): void {
  command
    .summary("serve a document, with faults and limits")
    .description("Serves an OpenAPI document with the faults and limits of a scenario, and prints its address.")
    .argument("[spec]", SPEC);
  withMockOptions(command, { port: 4010, journalSize: 10_000 })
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
