import { InputError } from "@evenkeel/spec/table";
import { type Command, Option } from "commander";
import { readToken } from "../../celigo/input.js";
import { note, printer } from "../../celigo/output.js";
import {
  changeProfiles,
  type Profile,
  profileNamed,
  profilesPath,
  REGIONS,
  readProfiles,
} from "../../celigo/profiles.js";
import { checkBaseUrl, checkToken } from "../../celigo/target.js";
import type { GlobalFlags } from "./verb.js";

const HELP = `
The file is $EVENKEEL_PROFILES, or else evenkeel/profiles.json under $XDG_CONFIG_HOME or ~/.config.

Examples:
  evenkeel celigo profile add production --region eu --mode read      asks for the token
  echo any-token | evenkeel celigo profile add twin --base-url http://127.0.0.1:4010
  evenkeel celigo profile use twin`;

async function add(name: string, _: object, command: Command): Promise<void> {
  const { region, baseUrl: url, mode, force } = command.optsWithGlobals<Partial<Profile> & { force?: boolean }>();
  if (!/^\w[\w.-]{0,63}$/.test(name)) throw new InputError("A profile's name is up to 64 letters, digits, _, . or -.");
  const baseUrl = url === undefined ? undefined : checkBaseUrl(url, "--base-url");
  const token = checkToken(await readToken(), "What came on standard input");
  await changeProfiles((stored) => {
    const others = stored.profiles.filter((profile) => profile.name !== name);
    if (others.length < stored.profiles.length && !force) {
      throw new InputError(`There is a profile "${name}" already. Pass --force to replace it.`);
    }
    if (stored.profiles.length === 0) stored.default = name;
    stored.profiles = [...others, { name, token, region, baseUrl, mode }];
  });
  note(`Saved profile "${name}" in ${profilesPath()}.`);
}

async function list(_: object, command: Command): Promise<void> {
  const print = await printer(command.optsWithGlobals<GlobalFlags>(), ["name", "region", "baseUrl", "mode", "default"]);
  const stored = await readProfiles();
  const shown = stored.profiles.map(({ name, baseUrl, region = baseUrl ? undefined : "us", mode = "full" }) => {
    return { name, region, baseUrl, mode, default: name === stored.default };
  });
  print(shown);
}

const use = (name: string) =>
  changeProfiles((stored) => {
    stored.default = profileNamed(stored, name).name;
  });

/** No other profile becomes the default: it could be production's. */
const remove = (name: string) =>
  changeProfiles((stored) => {
    stored.profiles.splice(stored.profiles.indexOf(profileNamed(stored, name)), 1);
    if (stored.default === name) stored.default = undefined;
  });

export function defineProfile(parent: Command): void {
  const profile = parent
    .command("profile")
    .description("store tokens and their addresses")
    .addHelpText("afterAll", HELP);
  profile
    .command("add <name>")
    .description("store the token on standard input; the first profile becomes the default")
    .addOption(new Option("--region <region>", "Celigo's region (default: us)").choices(REGIONS).conflicts("baseUrl"))
    .option("--base-url <url>", "another address, such as a mock's")
    .option("--force", "replace a profile of this name")
    .action(add);
  profile.command("list").description("print the profiles, without their tokens").action(list);
  profile.command("use <name>").description("make a profile the default").action(use);
  profile.command("delete <name>").description("delete a profile").action(remove);
}
