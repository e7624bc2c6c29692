import { type Command, Option } from "commander";
import { MODES } from "../../celigo/profiles.js";
import { defineAccount } from "./account.js";
import { defineEdi } from "./edi.js";
import { defineProfile } from "./profile.js";
import { defineResource } from "./resources.js";
import { defineFlowErrors, defineJobs, defineRun } from "./runs.js";
import { defineState } from "./state.js";
import { defineUsers } from "./users.js";
import { verb } from "./verb.js";

const HELP = `
The token and the address come from --profile, else from CELIGO_API_TOKEN and CELIGO_BASE_URL,
else from the default profile.

Examples, against "evenkeel mock --scenario sample":
  export CELIGO_API_TOKEN=any CELIGO_BASE_URL=http://127.0.0.1:4010
  evenkeel celigo flows list --format table
  evenkeel celigo file-definitions set 63a1f2c9d4b1e70011a35f2c name="Invoice v2"
  evenkeel celigo flows run 63a1f2c9d4b1e70011a35f51 --wait`;

export function define(command: Command): void {
  command
    .summary("read and change a Celigo account, or its twin")
    .description(
      "Reads and changes a Celigo account. A write whose reply is lost is looked for before it is sent again.",
    )
    .usage("<resource> <verb> [arguments] [options]")
    .addOption(new Option("--format <format>", "how to print the result").choices(["json", "table"]).default("json"))
    .option("--jq <filter>", "pass the result through jq")
    .option("-r, --raw", "print a result that is text without its quotes")
    .option("--profile <name>", "use this stored token and address (env: CELIGO_PROFILE)")
    .addOption(new Option("--mode <mode>", "read blocks every write (env: CELIGO_MODE)").choices(MODES))
    .option("--verbose", "log each request to stderr, without its token or body")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", HELP);

  defineResource(command, { command: "integrations", noun: "integration", of: (celigo) => celigo.integrations });
  definePing(
    defineResource(command, { command: "connections", noun: "connection", of: (celigo) => celigo.connections }),
  );
  defineResource(command, { command: "exports", noun: "export", of: (celigo) => celigo.exports });
  defineResource(command, { command: "imports", noun: "import", of: (celigo) => celigo.imports });
  defineRun(defineResource(command, { command: "flows", noun: "flow", of: (celigo) => celigo.flows }));
  defineResource(command, { command: "scripts", noun: "script", of: (celigo) => celigo.scripts });
  defineResource(command, {
    command: "file-definitions",
    noun: "file definition",
    of: (celigo) => celigo.fileDefinitions,
  });
  defineUsers(command);
  defineJobs(command);
  defineFlowErrors(command);
  defineState(command);
  defineAccount(command);
  defineEdi(command);
  defineProfile(command);
}

function definePing(connections: Command): void {
  verb(connections, "ping <id>", {
    summary: "test a connection; exit 1 if it fails",
    async run(celigo, [id]) {
      const result = await celigo.connections.ping(id);
      if (result.errors?.length) process.exitCode = 1;
      return result;
    },
  });
}
