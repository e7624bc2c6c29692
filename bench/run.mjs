// `npm run bench` measures the speed table; `npm run bench -- quota outbox` runs those instead. Flags are passed on.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const SPEED = ["mock-throughput", "mock-startup", "sdk-cpu", "sdk-size", "sdk-memory", "mock-memory"];

const cwd = fileURLToPath(new URL(".", import.meta.url));
const known = readdirSync(cwd).flatMap((file) => /^(?!run\.)(.+)\.mjs$/.exec(file)?.[1] ?? []);
const flags = process.argv.slice(2).filter((argument) => argument.startsWith("--"));
const names = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

if (!existsSync(`${cwd}node_modules`)) execSync("npm install --loglevel=error", { cwd, stdio: ["ignore", 2, 2] });
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names.length > 0 ? names : SPEED) {
  console.log(`\n## ${name}\n`);
  if (spawnSync(process.execPath, [`${name}.mjs`, ...flags], { cwd, stdio: "inherit" }).status !== 0) {
    process.exitCode = 1;
  }
}
