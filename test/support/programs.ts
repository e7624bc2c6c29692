import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs on PATH. Without one, tests skip with a notice, except in CI. */
export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;
  if (process.env.CI) throw new Error(`${names[0]} is not on PATH, and CI never skips: install it.`);
  process.stderr.write(`Notice: ${names[0]} is not on PATH, so the tests that need it are skipped.\n`);
  return undefined;
}
