import { InputError } from "@evenkeel/spec/table";
import { MODES, type Profile, profileNamed, readProfiles } from "./profiles.js";

/** The account that a command acts on. */
export interface Target extends Pick<Profile, "token" | "region" | "baseUrl"> {
  /** What put it in read mode, if anything did. */
  readOnlyBy?: string;
}

export function checkToken(token: string, source: string): string {
  if (/^[\x21-\x7e]{1,8192}$/.test(token.trim())) return token.trim();
  throw new InputError(`${source} is not a token. Give the token alone: one word, without "Bearer".`);
}

export function checkBaseUrl(url: string, source: string): string {
  const address = url.trim().replace(/\/$/, "");
  if (/^https?:\/\/[^?#@\s]+$/i.test(address) && URL.canParse(address) && !address.endsWith("/v1")) return address;
  throw new InputError(`${source} must be an address such as http://127.0.0.1:4010, with no /v1, query or password.`);
}

/** A token and its address come from one place: a profile that is named, else the environment, else the default profile. */
async function findAccount(name: string | undefined): Promise<Partial<Profile> & Target> {
  const { CELIGO_API_TOKEN: token, CELIGO_BASE_URL: url } = process.env;
  if (name !== undefined) return profileNamed(await readProfiles(), name);
  const baseUrl = url ? checkBaseUrl(url, "CELIGO_BASE_URL") : undefined;
  if (token) return { token: checkToken(token, "CELIGO_API_TOKEN"), baseUrl };

  const stored = await readProfiles();
  if (stored.default === undefined) {
    const way = stored.profiles.length > 0 ? "pass --profile <name>" : "run: evenkeel celigo profile add <name>";
    throw new InputError(`There is no token. Set CELIGO_API_TOKEN, or ${way}`);
  }
  const profile = profileNamed(stored, stored.default);
  if (!baseUrl || baseUrl === profile.baseUrl) return profile;
  throw new InputError(
    `CELIGO_BASE_URL is not the address of profile "${profile.name}". Set CELIGO_API_TOKEN too, or pass --profile.`,
  );
}

/** Any one source can switch read mode on, and none can switch it off. */
export async function findTarget(flags: { profile?: string; mode?: string }): Promise<Target> {
  const { CELIGO_MODE: mode, CELIGO_PROFILE: named } = process.env;
  if (mode && !MODES.some((known) => known === mode)) throw new InputError("CELIGO_MODE must be read or full.");
  const { name, token, region, baseUrl, mode: own } = await findAccount(flags.profile ?? (named || undefined));
  const modes = { [`profile "${name}"`]: own, CELIGO_MODE: mode, "--mode": flags.mode };
  return {
    token: checkToken(token, `The token of profile "${name}"`),
    baseUrl: baseUrl === undefined ? undefined : checkBaseUrl(baseUrl, `The baseUrl of profile "${name}"`),
    region,
    readOnlyBy: Object.keys(modes).find((source) => modes[source] === "read"),
  };
}
