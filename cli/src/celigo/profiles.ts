import { type FileHandle, mkdir, open, realpath, rename, rm, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Region } from "@evenkeel/sdk/celigo";
import { readText } from "@evenkeel/spec/input";
import { InputError } from "@evenkeel/spec/table";

export const REGIONS: Region[] = ["us", "eu", "au", "ca"];
export const MODES = ["read", "full"] as const;

export interface Profile {
  name: string;
  token: string;
  region?: Region;
  baseUrl?: string;
  mode?: (typeof MODES)[number];
}

/** The stored format. */
export interface Profiles {
  version: 1;
  default?: string;
  profiles: Profile[];
}

const LOCK_TRIES = 100;
const LOCK_WAIT_MS = 50;

export function profilesPath(): string {
  const { EVENKEEL_PROFILES: file, XDG_CONFIG_HOME: folder } = process.env;
  return file || join(folder || join(homedir(), ".config"), "evenkeel", "profiles.json");
}

function isProfile(value: unknown): boolean {
  const { name, token, region = "us", baseUrl = "", mode = "full" } = Object(value);
  const hasTexts = [name, token, baseUrl].every((text) => typeof text === "string");
  // A misspelt `baseUrl` or `mode` must not come to mean Celigo itself, with full access.
  const hasKnownKeys = Object.keys(Object(value)).every((key) => /^(name|token|region|baseUrl|mode)$/.test(key));
  return hasTexts && hasKnownKeys && REGIONS.includes(region) && MODES.includes(mode);
}

function parseProfiles(text: string, path: string): Profiles {
  const refusal = (why: string) => new InputError(`${path}: ${why} The file has been left as it is.`);
  const remedy = "Repair it, or move it away and add the profiles again.";
  let stored: Partial<Record<keyof Profiles, unknown>>;
  try {
    stored = Object(JSON.parse(text));
  } catch {
    // The parser's own message would quote the text, and so perhaps a token.
    throw refusal(`this is not valid JSON. ${remedy}`);
  }
  const { version, profiles } = stored;
  if (typeof version === "number" && version > 1) {
    throw refusal(`this is version ${version} of the format, and this Evenkeel reads version 1. Upgrade Evenkeel.`);
  }
  if (version !== 1 || !Array.isArray(profiles)) throw refusal(`this is not a file of profiles. ${remedy}`);
  const names = new Set<string>();
  const damaged = profiles.findIndex((each) => !isProfile(each) || names.has(each.name) || !names.add(each.name));
  if (damaged >= 0) throw refusal(`profile ${damaged + 1} is damaged, or has an earlier one's name. ${remedy}`);
  if (stored.default !== undefined && !names.has(stored.default as string)) {
    throw refusal(`"default" names none of its profiles. ${remedy}`);
  }
  return stored as Profiles;
}

export async function readProfiles(path = profilesPath()): Promise<Profiles> {
  const stats = await stat(path).catch((error) => (error.code === "ENOENT" ? undefined : { mode: 0 }));
  if (!stats) return { version: 1, profiles: [] };
  const stored = parseProfiles(await readText(path), path);
  if (process.platform !== "win32" && stats.mode & 0o077) {
    console.error("Warning: other users may read your Celigo profiles. Set the file's mode to 600.");
  }
  return stored;
}

export function profileNamed({ profiles }: Profiles, name: string): Profile {
  const found = profiles.find((profile) => profile.name === name);
  if (found) return found;
  const known = profiles.length > 0 ? `Choose from ${profiles.map((each) => each.name).join(", ")}, or add` : "Add";
  throw new InputError(`There is no profile "${name}". ${known} it with: evenkeel celigo profile add <name>`);
}

/** The next version is written to a lock file and renamed into place, so it is whole and no rival's change is lost. */
export async function changeProfiles(change: (stored: Profiles) => void): Promise<void> {
  const path = await realpath(profilesPath()).catch(profilesPath);
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const lockPath = `${path}.lock`;
  const lock = await takeLock(lockPath);
  try {
    const stored = await readProfiles(path);
    change(stored);
    await lock.writeFile(`${JSON.stringify(stored, null, 2)}\n`);
    await lock.sync();
    await lock.close();
    await rename(lockPath, path);
  } catch (error) {
    await lock.close();
    await rm(lockPath, { force: true });
    throw error;
  }
}

async function takeLock(path: string): Promise<FileHandle> {
  for (let tries = 0; tries < LOCK_TRIES; tries++) {
    try {
      return await open(path, "wx", 0o600);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      await sleep(LOCK_WAIT_MS);
    }
  }
  throw new Error(`Another command is changing the profiles. If none is running, delete ${path}.`);
}
