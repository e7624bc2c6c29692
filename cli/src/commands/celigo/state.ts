import type { Celigo, Schemas } from "@evenkeel/sdk/celigo";
import { type Command, InvalidArgumentError } from "commander";
import { confirm, readValue } from "../../celigo/input.js";
import { FILE, id, verb, YES } from "./verb.js";

type Owner = Parameters<Celigo["state"]["of"]>;
type Flags = { of?: Owner; file?: string; yes?: boolean };

function owner(text: string): Owner {
  const [, type, rest = ""] = /^(exports|imports|integrations)\/(.*)$/.exec(text) ?? [];
  if (type) return [type as Owner[0], id(rest)];
  throw new InvalidArgumentError("Write exports/<id>, imports/<id> or integrations/<id>.");
}

const scopeOf = ({ state }: Celigo, { of }: Flags) => (of ? state.of(...of) : state);

export function defineState(parent: Command): void {
  const state = parent
    .command("state")
    .description("list, get, put and delete stored JSON values")
    .option("--of <type/id>", "the state of an export, import or integration, not the account's", owner);
  verb<Flags>(state, "list", { summary: "print the keys", run: (celigo, _, flags) => scopeOf(celigo, flags).keys() });
  verb<Flags>(state, "get <key>", {
    summary: "print one value",
    example: "lastRun",
    run: (celigo, [key], flags) => scopeOf(celigo, flags).get(key),
  });
  verb<Flags>(state, "put <key>", {
    summary: "store the JSON on standard input",
    example: "lastRun < value.json",
    writes: true,
    run: async (celigo, [key], flags) =>
      scopeOf(celigo, flags).set(key, (await readValue(flags.file)) as Schemas["StateValue"]),
  }).option(...FILE);
  verb<Flags>(state, "delete <key>", {
    summary: "delete one value",
    example: "lastRun --yes",
    writes: true,
    async run(celigo, [key], flags) {
      if (!flags.yes) await confirm(`Delete the value of ${JSON.stringify(key)}?`);
      await scopeOf(celigo, flags).delete(key);
    },
  }).option(...YES);
}
