// Installs the committed project outside the checkout in each way that users do, and runs it there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "evenkeel-install-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", 2] });
const pack = (folder) =>
  join(scratch, JSON.parse(run(folder, "npm", "pack", "--json", "--pack-destination", scratch))[0].filename);

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", "--loglevel=error", source);
  cpSync(`${root}scripts/install-sample`, project, { recursive: true });
  return project;
}

function tryWholePackage(project) {
  assert.match(run(project, "npx", "evenkeel", "demo"), /no-duplicate-write/);
  run(project, "npx", "evenkeel", "generate", "pets.yaml", "--out", "api");
  run(project, "npx", "tsc", "--strict", "--module", "nodenext", "--target", "es2022", "--skipLibCheck", "whole.ts");
  assert.equal(run(project, "node", "whole.js").trim(), "Rex after 2 attempts; retry-after held");
}

function trySdkAlone(project) {
  const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["@evenkeel", "openapi-fetch", "openapi-typescript-helpers"]);
  assert.equal(run(project, "node", "sdk-alone.mjs").trim(), "Rex after 2 attempts");
}

try {
  tryWholePackage(install("tarball", pack(root)));
  console.log("The tarball installs and runs.");
  trySdkAlone(install("sdk", pack(`${root}sdk`)));
  console.log("The SDK installs alone, with no server code, and runs.");
  tryWholePackage(install("git", `git+${pathToFileURL(root)}#${run(root, "git", "rev-parse", "HEAD").trim()}`));
  console.log("The git URL installs and runs.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
