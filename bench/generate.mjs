// Generates a client for public documents and compiles it, beside plain openapi-typescript, on which ours is built.
// --quick leaves out GitHub's document.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { publicDocuments } from "./mock/public-documents.mjs";

const file = (path) => fileURLToPath(new URL(path, import.meta.url));
const generators = {
  Evenkeel: (spec, out) => [file("../cli/dist/index.js"), "generate", spec, "--out", out],
  "openapi-typescript": (spec, out) => [
    file("../spec/node_modules/openapi-typescript/bin/cli.js"),
    spec,
    "-o",
    `${out}/index.ts`,
  ],
};
const tsc = [
  file("../node_modules/typescript/bin/tsc"),
  ..."--noEmit --strict --module nodenext --skipLibCheck".split(" "),
];

const project = mkdtempSync(join(tmpdir(), "evenkeel-bench-"));
const node = (args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8", timeout: 300_000 });
writeFileSync(join(project, "package.json"), '{ "type": "module" }');
mkdirSync(join(project, "node_modules/@evenkeel"), { recursive: true });
symlinkSync(file("../sdk"), join(project, "node_modules/@evenkeel/sdk"), "junction");

function measure(command, out) {
  const startedAt = performance.now();
  if (node(command).status !== 0) return "refused";
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
  const { status, stdout } = node([...tsc, `${out}/index.ts`]);
  return `${seconds} s, ${status === 0 ? "compiles" : `${stdout.split("error TS").length - 1} compile errors`}`;
}

console.log(`| Document | ${Object.keys(generators).join(" | ")} |\n|---|---|---|`);
for (const [name, path] of Object.entries(publicDocuments)) {
  const cells = Object.entries(generators).map(([tool, command]) => measure(command(path, tool + name), tool + name));
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
rmSync(project, { recursive: true });
