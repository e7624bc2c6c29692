import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evenkeel, temporaryFolder } from "../../test/support/command.js";

test("conform passes the SDK, prints its seed, and writes each report", async () => {
  const cwd = temporaryFolder();
  const reports = ["--json", "out.json", "--junit", "out.xml", "--html", "out.html"];
  const { code, stdout, stderr } = await evenkeel(["conform", "--runs", "30", "--seed", "7", ...reports], { cwd });
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  expect(code).toBe(0);
  expect(stdout).toContain("30 from seed 7, 0 failed");
  expect(stderr).toContain("30 of 30 played");
  expect(JSON.parse(read("out.json"))).toMatchObject({ ok: true, runs: 30, seed: 7 });
  expect(read("out.xml").match(/<testcase/g)).toHaveLength(12);
  expect(read("out.html")).toContain("no-duplicate-write");
});

test("under a policy that the SDK does not keep, it prints a shrunk scenario and exits 1", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "policy.yaml"), "maxAttempts: 1\ninvariants: [bounded-attempts]\n");
  const { code, stdout } = await evenkeel(["conform", "--runs", "5", "--seed", "1", "--policy", "policy.yaml"], {
    cwd,
  });
  expect(code).toBe(1);
  expect(stdout).toMatch(/bounded-attempts fails with seed \d+:/);
  expect(stdout).toContain('"faults":[{');
});

test("a driver that cannot be run exits 2", async () => {
  const { code, stderr } = await evenkeel(["conform", "--driver", "evenkeel-no-such-driver"]);
  expect(code).toBe(2);
  expect(stderr).toContain('The driver "evenkeel-no-such-driver" ended');
});

test("a report names the driver without its arguments", async () => {
  const cwd = temporaryFolder();
  const driver = `console.log('{"type":"ready","protocol":1}');
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { type, id } = JSON.parse(line);
      if (type === "call") console.log(JSON.stringify({ type: "result", id }));
    });`;
  writeFileSync(join(cwd, "driver.cjs"), driver);
  const args = ["--driver", "node driver.cjs --token s3cret", "--runs", "1", "--seed", "1", "--only", "quota"];
  await evenkeel(["conform", ...args, "--html", "out.html"], { cwd });
  const page = readFileSync(join(cwd, "out.html"), "utf8");
  expect(page).toContain('"node driver.cjs"');
  expect(page).not.toContain("s3cret");
});
