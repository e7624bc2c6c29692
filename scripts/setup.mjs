// Installs and builds whatever is missing, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { assemble } from "./assemble.mjs";
import { readManifest, root } from "./workspace.mjs";

// pnpm's install runs the root's `prepare`, which is this script again.
if (process.env.EVENKEEL_SETUP) process.exit(0);

// Progress goes to stderr: stdout belongs to the command that follows.
const run = (command) =>
  execSync(command, { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, EVENKEEL_SETUP: "1" } });
const read = (file) => (existsSync(root + file) ? readFileSync(root + file, "utf8") : "");

try {
  if (read("pnpm-lock.yaml") !== read("node_modules/.pnpm/lock.yaml")) {
    const pnpm = readManifest(".").packageManager;
    run(`npx --yes ${pnpm} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`);
  }
  run("node node_modules/typescript/bin/tsc -b");
} catch (error) {
  console.error(`Set-up stopped: ${error.message}`);
  process.exit(1);
}
if (process.argv.includes("--assemble")) assemble();
