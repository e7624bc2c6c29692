import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { presets } from "@evenkeel/mock-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { pets } from "../../mock-server/test/support/weather.js";
import { bin, evenkeel, temporaryFolder } from "../../test/support/command.js";

test("it prints its address, logs which rule fired, and ends on Ctrl-C with a socket held", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "api.json"), JSON.stringify(pets));
  writeFileSync(
    join(cwd, "weather.yaml"),
    "faults:\n  - sequence: [{ status: 429, retryAfter: 2 }, pass, pass, { network: stall }]\n",
  );
  const flags = ["--port", "0", "--scenario", "weather.yaml", "--seed", "7", "--stateful", "--base-path", "/api"];
  const child = spawn(process.execPath, [bin, "mock", "api.json", ...flags], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const url = String(await once(child.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);

  expect((await fetch(`${url}/api/pets`)).status).toBe(429);
  await vi.waitFor(
    () => expect(log).toMatch(/GET \/api\/pets 429 \d+ ms \| faults\[0\]: 429 \| retry after 2 s/),
    30_000,
  );
  await fetch(`${url}/api/pets`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: '{"name":"Tom"}',
  });
  expect(await (await fetch(`${url}/api/pets`)).json()).toMatchObject([{ name: "Tom" }]);
  expect(await (await fetch(`${url}/__evenkeel/scenario`)).json()).toMatchObject({ seed: 7 });

  const held = await fetch(`${url}/api/pets`);
  const cut = expect(held.text()).rejects.toThrow();
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
  await cut;
});

test("bad input exits 2 with the way out", async () => {
  const { code, stdout, stderr } = await evenkeel(["mock", "--scenario", "flakey"]);
  expect([code, stdout, stderr]).toEqual([2, "", expect.stringContaining('Did you mean "flaky"?')]);
});

test("its help names every preset", async () => {
  const { stdout } = await evenkeel(["mock", "--help"]);
  expect(stdout).toContain(`Presets: ${Object.keys(presets).join(", ")}.`);
});
