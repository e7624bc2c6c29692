#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { exitCodeFor } from "./exit.js";

type Define = (command: Command) => void;

// Each is loaded only when it is run, or when help lists them all.
const commands: Record<string, () => Promise<{ define: Define }>> = {
  demo: () => import("./commands/demo/index.js"),
  generate: () => import("./commands/generate.js"),
  mock: () => import("./commands/mock.js"),
  check: () => import("./commands/check.js"),
  outbox: () => import("./commands/outbox/index.js"),
  conform: () => import("./commands/conform.js"),
  verify: () => import("./commands/verify.js"),
  celigo: () => import("./commands/celigo/index.js"),
};

const program = new Command("evenkeel")
  .description("A typed client that survives a bad day, a mock that stages it, and a verdict from the server's side.")
  .version(readVersion())
  .showHelpAfterError("Add --help for usage.")
  .exitOverride();

const asked = Object.entries(commands).filter(([name]) => name === process.argv[2]);
for (const [name, load] of asked.length > 0 ? asked : Object.entries(commands)) {
  (await load()).define(program.command(name));
}

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}

function readVersion(): string {
  // Inside the root package, this file lies two folders deeper than its manifest expects.
  const manifest = import.meta.url.endsWith("/dist/cli/dist/index.js") ? "../../../package.json" : "../package.json";
  return (JSON.parse(readFileSync(new URL(manifest, import.meta.url), "utf8")) as { version: string }).version;
}
