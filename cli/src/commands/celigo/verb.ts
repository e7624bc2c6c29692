import type { Celigo, Listing, ListOptions } from "@evenkeel/sdk/celigo";
import { InputError } from "@evenkeel/spec/table";
import { type Command, InvalidArgumentError } from "commander";
import { wholeNumber } from "../../arguments.js";
import { connect } from "../../celigo/connect.js";
import { forTerminal } from "../../celigo/failure.js";
import { note, type Presentation, printer } from "../../celigo/output.js";
import { findTarget } from "../../celigo/target.js";

export interface GlobalFlags extends Presentation {
  profile?: string;
  mode?: "read" | "full";
  verbose?: boolean;
}

interface Verb<Flags> {
  summary: string;
  /** What follows the verb in the example. By default, a sample for each id. */
  example?: string;
  /** Read mode blocks it. */
  writes?: boolean;
  columns?: string[];
  /** Returns what is to be printed, if anything. */
  run(celigo: Celigo, args: [string, string, ...string[]], flags: Flags): Promise<unknown>;
}

export const SAMPLE_ID = "63a1f2c9d4b1e70011a35f2c";
export const FILE = ["--file <path>", "read the JSON or YAML from this file, not from standard input"] as const;
export const YES = ["-y, --yes", "do not ask"] as const;

export function id(text: string): string {
  if (/^[\da-f]{24}$/i.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError("An id is 24 hexadecimal digits. The list command shows them.");
}

function word(text: string): string {
  if (!/^\.{0,2}$/.test(text)) return text;
  throw new InvalidArgumentError("It cannot be empty, or only dots.");
}

/** Adds a command that calls Celigo. In `usage`, an argument whose name ends in `id` is checked as one. */
export function verb<Flags = object>(parent: Command, usage: string, spec: Verb<Flags>): Command {
  const command = parent.command(usage).description(spec.summary);
  for (const argument of command.registeredArguments) {
    if (!argument.variadic) argument.argParser(argument.name().endsWith("id") ? id : word);
  }
  const rest = spec.example ?? command.registeredArguments.map(() => SAMPLE_ID).join(" ");
  const name = `${parent.name()} ${command.name()}`;
  return command.addHelpText("after", `\nExample:\n  evenkeel celigo ${name} ${rest}`.trimEnd()).action(async () => {
    const flags = command.optsWithGlobals<GlobalFlags & Flags>();
    const target = await findTarget(flags);
    if (spec.writes && target.readOnlyBy) {
      throw new InputError(`"${name}" is blocked in read mode, which ${target.readOnlyBy} sets. Nothing was sent.`);
    }
    const print = await printer(flags, spec.columns);
    const celigo = await connect(target, flags.verbose);
    const data = await spec.run(celigo, command.processedArgs.flat() as [string, string], flags).catch((error) => {
      throw forTerminal(error);
    });
    try {
      if (data !== undefined) print(data);
    } catch (error) {
      // A write cannot be repeated just to see its reply.
      if (spec.writes) note(`The reply was: ${JSON.stringify(data)}`);
      throw error;
    }
  });
}

function addFilter(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (name) return { ...earlier, [name]: value as string };
  throw new InvalidArgumentError("Write it as name=value.");
}

interface ListVerb<Flags> extends Omit<Verb<Flags>, "run"> {
  list(celigo: Celigo, query: object, options: ListOptions, args: [string, string], flags: Flags): Listing<unknown>;
}

/** A verb that prints every page of a list. */
export function listVerb<Flags = object>(parent: Command, usage: string, spec: ListVerb<Flags>): Command {
  return verb<Flags & { filter?: object; limit?: number }>(parent, usage, {
    ...spec,
    run: async (celigo, [first, second], flags) =>
      spec.list(celigo, flags.filter ?? {}, { maxItems: flags.limit }, [first, second], flags).toArray(),
  })
    .option("--filter <name=value>", "a parameter of Celigo's query; may be repeated", addFilter)
    .option("--limit <count>", "stop after this many", wholeNumber(1));
}
