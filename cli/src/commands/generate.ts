import type { LoadOptions } from "@evenkeel/spec";
import type { WriteOptions } from "@evenkeel/spec/generate";
import { type Command, Option } from "commander";
import { printable } from "../printable.js";

const examples = `
Examples:
  evenkeel generate openapi.yaml --out src/api
  evenkeel generate openapi.yaml --out src/api --check
  evenkeel generate celigo --out src/celigo`;

export function define(command: Command): void {
  command
    .description("write a typed client for an OpenAPI document")
    .argument("<spec>", "a YAML or JSON file or its URL, - for standard input, or celigo for the built-in document")
    .requiredOption("-o, --out <dir>", "the folder that gets index.ts")
    .option("--check", "write nothing, and exit 1 if index.ts is missing or stale")
    .option("--force", "replace an index.ts that Evenkeel did not generate")
    .option("--remote-refs", "fetch references to http and https addresses")
    .addOption(
      new Option("--sdk <name>", "the import to use, if not the one that your project has").choices([
        "evenkeel/sdk",
        "@evenkeel/sdk",
      ]),
    )
    .addHelpText("after", examples)
    .action(generate);
}

async function generate(spec: string, options: { out: string } & LoadOptions & WriteOptions): Promise<void> {
  const api = await (await import("@evenkeel/spec")).loadApi(spec, options);
  const { writeClient } = await import("@evenkeel/spec/generate");
  const { file, status } = await writeClient(api, options.out, options);
  if (status === "stale" || status === "missing") {
    console.error(printable(`${file} is ${status}. Run this command without --check, and commit the result.`));
    process.exitCode = 1;
    return;
  }
  const count = `${api.operations.length} operation${api.operations.length === 1 ? "" : "s"}`;
  console.log(printable(status === "written" ? `Wrote ${file} (${count}).` : `${file} is up to date (${count}).`));
}
