import { type Command, Option } from "commander";
import { wholeNumber } from "./arguments.js";

export const PRESETS = "Presets: calm, flaky, rate-limited, brownout, outage, lost-replies, conflicts, celigo, sample.";

export const SPEC = "the document's file or URL, or - for standard input; celigo, or none, is the Celigo twin";

/** The flags of every command that starts a mock. */
export const withMockOptions = (command: Command, defaults: { port: number; journalSize: number }): Command =>
  command
    .option("-s, --scenario <file-or-preset>", "the faults and limits")
    .option("--seed <number>", "overrides the scenario's seed", wholeNumber(Number.MIN_SAFE_INTEGER))
    .option("-p, --port <number>", "the port, or 0 for any free one", wholeNumber(0, 65_535), defaults.port)
    .option("--proxy <url>", "forward to this server whatever gets through")
    .option("--stateful", "keep what is created on REST-shaped paths")
    .option("--base-path <prefix>", "serve under this prefix, in place of the document's")
    .option("--remote-refs", "fetch references to other documents by URL")
    .option("--host <address>", "the address to bind; any but loopback needs a control token", "127.0.0.1")
    .addOption(new Option("--control-token <token>", "the bearer token for /__evenkeel").env("EVENKEEL_CONTROL_TOKEN"))
    .option(
      "--journal-size <entries>",
      "how many requests the journal keeps",
      wholeNumber(1, 10_000_000),
      defaults.journalSize,
    );
