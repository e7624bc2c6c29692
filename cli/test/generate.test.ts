import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evenkeel, temporaryFolder } from "../../test/support/command.js";

test("generate reads standard input, and --check exits 1 once the document differs", async () => {
  const cwd = temporaryFolder();
  const input = Buffer.from("\ufeffopenapi: 3.1.0\r\npaths: { /pets: { get: {} } }\r\n", "utf16le");
  const written = await evenkeel(["generate", "-", "--out", "api"], { cwd, input });
  expect(written).toMatchObject({ code: 0, stdout: expect.stringContaining("(1 operation)") });
  const stale = await evenkeel(["generate", "celigo", "--out", "api", "--check"], { cwd });
  expect(stale).toMatchObject({ code: 1, stderr: expect.stringContaining("index.ts is stale") });
  expect(readFileSync(join(cwd, "api/index.ts"), "utf8")).toContain('"/pets"');
});

test("a broken document exits 2 with its place", async () => {
  const result = await evenkeel(["generate", "-", "--out", "api"], {
    cwd: temporaryFolder(),
    input: "openapi: 3.1.0\npaths: []",
  });
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("standard input:2: at paths:") });
});
