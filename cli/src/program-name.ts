import { existsSync } from "node:fs";
import { basename } from "node:path";

/** The program and its script, without the other arguments, which may hold a credential. */
export function programName([program = "", first = ""]: string[]): string {
  const isPlain = ["test", "run", "start"].includes(first) || existsSync(first);
  return [program.split(/[\s=]/)[0] ?? "", ...(isPlain ? [first] : [])].map((word) => basename(word)).join(" ");
}
