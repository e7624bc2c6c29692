// Installs the committed project outside the checkout in each way that users do, and runs it there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { followPage } from "./follow-page.mjs";
import { pages } from "./markdown.mjs";
import { root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "evenkeel-install-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", 2] });

function pack(folder) {
  const [{ filename }] = JSON.parse(run(folder, "npm", "pack", "--json", "--pack-destination", scratch));
  const tarball = join(scratch, filename);
  run(scratch, "npx", "--yes", "publint@0.3.25", "run", tarball, "--strict");
  run(scratch, "npx", "--yes", "@arethetypeswrong/cli@0.18.5", tarball, "--profile", "esm-only");
  console.log(`publint and attw pass ${filename}.`);
  return tarball;
}

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  run(project, "npm", "init", "--yes");
  run(project, "npm", "install", "--loglevel=error", source);
  return project;
}

async function tryWholePackage(project) {
  assert.match(run(project, "npx", "evenkeel", "demo"), /no-duplicate-write +held/);
  const starts = pages.filter((page) => page.startsWith("docs/start/"));
  assert.equal(starts.length, 3);
  for (const page of starts) {
    // Each gets a project of its own, so that none leans on another.
    const copy = mkdtempSync(`${project}-`);
    cpSync(project, copy, { recursive: true, verbatimSymlinks: true });
    await followPage(page, copy);
  }
}

function trySdkAlone(project) {
  const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["@evenkeel", "openapi-fetch", "openapi-typescript-helpers"]);
  cpSync(`${root}scripts/sdk-alone.mjs`, join(project, "app.mjs"));
  assert.equal(run(project, "node", "app.mjs").trim(), "Rex after 2 attempts");
}

try {
  await tryWholePackage(install("tarball", pack(root)));
  console.log("The tarball installs, and the demo and the three starts run.");
  trySdkAlone(install("sdk", pack(`${root}sdk`)));
  console.log("The SDK installs alone, with no server code, and runs.");
  const commit = run(root, "git", "rev-parse", "HEAD").trim();
  await tryWholePackage(install("git", `git+${pathToFileURL(root)}#${commit}`));
  console.log("The git URL installs, and the demo and the three starts run.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
