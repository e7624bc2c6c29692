import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";

test("payloads are typed by item type, and steps by what they return", () => {
  const options = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --typeRoots none".split(" ");
  const tsc = ["node_modules/typescript/bin/tsc", ...options, "sdk/test/types/outbox.ts"];
  expect(spawnSync(process.execPath, tsc, { cwd: root, encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
