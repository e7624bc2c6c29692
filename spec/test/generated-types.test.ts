import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadApi } from "@evenkeel/spec";
import { celigoApi } from "@evenkeel/spec/celigo";
import { writeClient } from "@evenkeel/spec/generate";
import ts from "typescript";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// fixtures/calls.ts and fixtures/shapes.ts hold the cases. One run of the compiler serves all, as it is slow to start.
test("generated clients compile in a strict project, and wrong calls do not", async () => {
  const project = temporaryFolder();
  cpSync(here("fixtures"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules/@evenkeel"), { recursive: true });
  symlinkSync(here("../../sdk"), join(project, "node_modules/@evenkeel/sdk"), "junction");
  const apis = {
    shop: await loadApi(here("fixtures/shop.yaml")),
    awkward: await loadApi(here("fixtures/awkward.yaml")),
    formats: await loadApi(here("fixtures/formats.yaml")),
    empty: await loadApi({ openapi: "3.1.0" }),
    celigo: celigoApi(),
  };
  const files = ["calls.ts", "shapes.ts"].map((name) => join(project, name));
  for (const [name, api] of Object.entries(apis)) files.push((await writeClient(api, join(project, name))).file);

  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  });
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => project, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
}, 180_000);
