import { readFileSync } from "node:fs";
import { Command } from "commander";

const commands: Record<string, () => Promise<{ define(command: Command): void }>> = {
  demo: () => import("./commands/demo/index.js"),
  generate: () => import("./commands/generate.js"),
  mock: () => import("./commands/mock.js"),
  check: () => import("./commands/check.js"),
  conform: () => import("./commands/conform.js"),
  verify: () => import("./commands/verify.js"),
  celigo: () => import("./commands/celigo/index.js"),
  outbox: () => import("./commands/outbox/index.js"),
};

/** The command line. Where `asked` names a command, only that one is loaded. */
export async function createProgram(asked?: string): Promise<Command> {
  const program = new Command("evenkeel")
    .description("A typed client that survives a bad day, a mock that stages it, and a verdict from the server's side.")
    .version(readVersion())
    .showHelpAfterError("Add --help for usage.")
    .exitOverride();
  const named = Object.entries(commands).filter(([name]) => name === asked);
  for (const [name, load] of named.length > 0 ? named : Object.entries(commands)) {
    (await load()).define(program.command(name));
  }
  return program;
}

function readVersion(): string {
  // Inside the root package, this file lies two folders deeper than its manifest expects.
  const manifest = import.meta.url.endsWith("/dist/cli/dist/program.js") ? "../../../package.json" : "../package.json";
  return (JSON.parse(readFileSync(new URL(manifest, import.meta.url), "utf8")) as { version: string }).version;
}
