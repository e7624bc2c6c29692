import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { packages, readManifest, root } from "./workspace.mjs";

/** Copies the built packages under the root's `dist`, where they import each other as `evenkeel/…`. */
export function assemble() {
  const dist = `${root}dist`;
  rmSync(dist, { recursive: true, force: true });
  for (const folder of packages) {
    for (const shipped of readManifest(folder).files.filter((pattern) => !pattern.startsWith("!"))) {
      cpSync(`${root}${folder}/${shipped}`, `${dist}/${folder}/${shipped}`, {
        recursive: true,
        filter: (file) => !file.endsWith(".tsbuildinfo"),
      });
    }
  }
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const code = readFileSync(`${dist}/${file}`, "utf8");
    writeFileSync(`${dist}/${file}`, code.replace(/((?:from|import)\s*\(?["'])@evenkeel\//g, "$1evenkeel/"));
  }
}
