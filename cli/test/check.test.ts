import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { bin, evenkeel, temporaryFolder } from "../../test/support/command.js";
import { findProgram } from "../../test/support/programs.js";

const resend = fileURLToPath(new URL("fixtures/resend.mjs", import.meta.url));
const node = process.execPath;

test.skipIf(!findProgram("curl"))("passes curl --retry under 429s, and keeps stdout for the JSON", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "429.yaml"), "faults: [{ sequence: [{ status: 429, retryAfter: 1 }] }]");
  writeFileSync(join(cwd, "policy.yaml"), "{ slackMs: 30000, invariants: [retry-after, prompt-retry, quota] }");
  const curl = 'curl -s --noproxy "*" --retry 3 -H "Authorization: Bearer t" "$EVENKEEL_URL/v1/flows"';
  const flags = ["--scenario", "429.yaml", "--policy", "policy.yaml", "--skip", "quota", "--json", "-"];
  const { code, stdout, stderr } = await evenkeel(["check", ...flags, "--", "sh", "-c", curl], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: true,
    requests: 2,
    command: { exitCode: 0 },
    invariants: [
      { name: "retry-after", status: "held" },
      { name: "prompt-retry", status: "held" },
    ],
  });
  expect(stderr).toContain("Passed: 2 held.");
  expect(code).toBe(0);
});

test("fails a script that resends a POST after a lost reply, in every report, and leaks no token", async () => {
  const cwd = temporaryFolder();
  const reports = ["--json", "new/r.json", "--junit", "new/r.xml", "--html", "new/r.html"];
  const command = [node, resend, "--token=secret-token"];
  const { code, stdout, stderr } = await evenkeel(["check", "-s", "lost-replies", ...reports, "--", ...command], {
    cwd,
  });
  const files = ["json", "xml", "html"].map((type) => readFileSync(join(cwd, `new/r.${type}`), "utf8"));
  for (const text of [stdout, ...files]) {
    expect(text).toMatch(
      /POST \/v1\/connections was stored, its reply was lost, and it was sent again: \w+ connections now exist\./,
    );
    expect(text + stderr).not.toContain("secret-token");
  }
  expect(code).toBe(1);
});

test("hands the command its arguments as typed, even those that look like its own", async () => {
  const args = ["$EVENKEEL_URL", "a b", "*", "; exit 3", "", "--", "--help", "--version", "--json"];
  const print = "console.log(JSON.stringify(process.argv.slice(1)))";
  const { code, stdout } = await evenkeel([
    "check",
    "-s",
    "calm",
    "--allow-no-fault",
    "--",
    node,
    "-e",
    print,
    "--",
    ...args,
  ]);
  expect(JSON.parse(stdout.split("\n")[0])).toEqual(args);
  expect(stdout).toContain("this run proves nothing");
  expect(code).toBe(0);
});

test("an interrupt stops the command, and a report that fails is written though nobody reads stdout", async () => {
  const report = join(temporaryFolder(), "r.json");
  const forever = "console.log('up'); setInterval(() => {}, 1000)";
  const child = spawn(node, [bin, "check", "-s", "flaky", "--json", report, "--", node, "-e", forever]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([130, null]);
  const { ok, problems, command } = JSON.parse(readFileSync(report, "utf8"));
  expect([ok, command.signal, problems[0].message]).toEqual([false, "SIGINT", expect.stringContaining("interrupted")]);
});

test.each([
  [["-s", "flaky", "--json", "api.yaml/r.json"], "not a directory"],
  ...(existsSync("/proc") ? [[["-s", "flaky", "--html", "/proc/new/r.html"], "Cannot write the --html report"]] : []),
  [["-s", "flaky", "--html", "."], "it is a folder"],
  [["-s", "flaky", "--json", "api.yaml"], "it holds an OpenAPI document"],
  [["-s", "flaky", "--json", "r", "--junit", "r"], "it is also the --json report"],
  [["-s", "flaky", "--skip", "backof"], "one or more of retry-after"],
  [["-s", "flaky", "api.yaml", "other.yaml"], "at most one document"],
  [[], "--scenario"],
])("refuses %j before the run", async (flags, cause) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "api.yaml"), "openapi: 3.1.0\n");
  const { code, stderr } = await evenkeel(["check", ...flags, "--", node, "-e", "fs.writeFileSync('ran', '')"], {
    cwd,
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(existsSync(join(cwd, "ran"))).toBe(false);
  expect(readFileSync(join(cwd, "api.yaml"), "utf8")).toBe("openapi: 3.1.0\n");
});

test("asks for the -- that was left out", async () => {
  const { code, stderr } = await evenkeel(["check", "-s", "flaky", "node", "client.js"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("after --")]);
});
