// Fails on an import that runs against the architecture. The rules are explained in docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { findBreaches } from "./import-rules.mjs";
import { packages, readManifest, root } from "./workspace.mjs";

const sources = Object.fromEntries(
  packages.flatMap((folder) =>
    readdirSync(`${root}${folder}/src`, { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => `${folder}/src/${file.replaceAll("\\", "/")}`)
      .map((path) => [path, readFileSync(root + path, "utf8")]),
  ),
);
const breaches = findBreaches(sources, Object.fromEntries(packages.map((folder) => [folder, readManifest(folder)])));
for (const breach of breaches) console.error(breach);
if (breaches.length > 0) process.exit(1);
console.log(`The imports of ${Object.keys(sources).length} files run the right way.`);
