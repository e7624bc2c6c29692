// Every `ts` block of the manual is a whole program: it must compile and, unless marked `compile-only`, run.
// The starts are followed from an installed tarball instead, by scripts/check-install.mjs.
// DOCS=outbox tries only the pages whose path holds that word.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { assemble } from "../scripts/assemble.mjs";
import { anchors, codeBlocks, pages, relativeLinks } from "../scripts/markdown.mjs";
import { root } from "../scripts/workspace.mjs";
import { evenkeel } from "./support/command.js";

const node = (args: string[], cwd: string) => promisify(execFile)(process.execPath, args, { cwd, timeout: 150_000 });

const chosen = pages.filter((page) => page.includes(process.env.DOCS ?? ""));
const examples = chosen
  .flatMap(codeBlocks)
  .filter(({ language, page }) => language === "ts" && !page.startsWith("docs/start/"))
  .map((block) => ({ ...block, name: `${posix.basename(block.page, ".md")}-line-${block.line}` }));

describe("the examples", () => {
  let project: string;
  let compilerOutput: string;

  // Inside the checkout, `evenkeel/…` names the root package itself.
  beforeAll(async () => {
    assemble();
    mkdirSync(`${root}.scratch`, { recursive: true });
    project = mkdtempSync(`${root}.scratch/docs-`);
    mkdirSync(`${project}/node_modules`);
    symlinkSync(`${root}cli/node_modules/@evenkeel`, `${project}/node_modules/@evenkeel`);
    await evenkeel(["generate", `${root}spec/celigo/openapi.yaml`, "--out", "api"], { cwd: project });
    for (const { name, code } of examples) writeFileSync(`${project}/${name}.ts`, code);
    const options = "--strict --module nodenext --target es2022 --skipLibCheck --types node --rootDir .".split(" ");
    const tsc = [`${root}node_modules/typescript/bin/tsc`, ...options, ...examples.map(({ name }) => `${name}.ts`)];
    compilerOutput = await node(tsc, project).then(
      ({ stdout }) => stdout,
      (error) => error.stdout || error.message,
    );
  }, 180_000);
  afterAll(() => rmSync(project, { recursive: true, force: true }));

  test("compile", () => expect(compilerOutput).toBe(""));

  for (const { name, tags } of examples) {
    if (tags.includes("compile-only")) continue;
    test(`${name} runs`, () => expect(node([`${name}.js`], project)).resolves.toBeDefined());
  }
});

test.each(chosen)("the links of %s lead somewhere", (page) => {
  const broken = relativeLinks(page).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(root + target) || (anchor !== undefined && !anchors(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
