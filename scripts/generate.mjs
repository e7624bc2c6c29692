// Rewrites the committed files that derive from others; with --check, fails where one is stale.
// Each module in generators/ returns `{ [path]: text }`. Name some as arguments to run only those.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./workspace.mjs";

const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const all = readdirSync(`${root}scripts/generators`).map((file) => file.replace(/\.mjs$/, ""));

for (const name of positionals.length > 0 ? positionals : all) {
  const { default: generate } = await import(`./generators/${name}.mjs`);
  for (const [path, text] of Object.entries(await generate())) {
    const file = root + path;
    if (existsSync(file) && readFileSync(file, "utf8") === text) continue;
    if (values.check) {
      console.error(`${path} is stale: run \`npm run generate\` and commit the result.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      console.error(`Wrote ${path}`);
    }
  }
}
