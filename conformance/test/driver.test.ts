import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { conform, describeFailure } from "@evenkeel/conformance";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";
import { findProgram } from "../../test/support/programs.js";
import { resultOf } from "./support/journal.js";

const python = findProgram("python3");
const example = fileURLToPath(new URL("../examples/driver.py", import.meta.url));
const READY = `console.log('{"type":"ready","protocol":1}');`;

function driverOf(code) {
  const file = join(temporaryFolder(), "driver.cjs");
  writeFileSync(file, code);
  return `"${process.execPath}" "${file}"`;
}

test.skipIf(!python)("the Python example keeps the invariants", async () => {
  // A busy machine may be late, but it is never early.
  const policy = { slackMs: 3000, inFlightMs: 900 };
  const result = await conform({ driver: `"${python}" "${example}"`, runs: 6, seed: 1, policy });
  expect(result.failures.map(describeFailure)).toEqual([]);
  expect(result.ok).toBe(true);
  expect(resultOf(result, "recovers").status).toBe("held");
});

test("a driver that claims what it never did is caught", async () => {
  const driver = driverOf(`${READY}
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { type, id } = JSON.parse(line);
      if (type === "call") console.log(JSON.stringify({ type: "result", id, status: 200 }));
    });`);
  const result = await conform({ driver, runs: 3, seed: 1, shrink: false });
  expect(resultOf(result, "truthful-outcome").violations[0].message).toContain("the server saw no request");
});

test.each([
  ["ends at once", "process.exit(3)", /ended with exit code 3/],
  [
    "ends at its first call",
    `${READY} process.stdin.on("data", () => process.exit(0))`,
    /ended with exit code 0 before/,
  ],
  [
    "logs to standard output",
    `console.log("Starting"); setInterval(() => {}, 1000)`,
    /wrote "Starting".*standard error/,
  ],
  ["speaks another version", `console.log('{"type":"ready","protocol":2}'); process.stdin.resume()`, /neither "ready"/],
  ["answers no call", `${READY} console.log('{"type":"result","id":"x"}'); process.stdin.resume()`, /open call/],
])("a driver that %s gets a clear error", async (_, code, message) => {
  await expect(conform({ driver: driverOf(code), runs: 1, seed: 1 })).rejects.toThrow(message);
});
