import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";
import { onPort, pets } from "./support/weather.js";

test("edits are taken as they are saved, and after a bad one the last good version stays", async () => {
  const folder = temporaryFolder();
  const [spec, scenario, draft] = ["api.json", "weather.yaml", "draft"].map((name) => join(folder, name));
  const failing = (match: string, status: number) => `faults: [{ match: "${match}", fault: { status: ${status} } }]`;
  const withCats = JSON.stringify(pets).replace('"/pets":', '"/cats":');
  writeFileSync(spec, JSON.stringify(pets));
  writeFileSync(scenario, failing("GET /pets", 500));
  let report: (event) => void;
  const { call } = await onPort({ spec, scenario, onReload: (event) => report(event) });

  async function save(file: string, text: string) {
    writeFileSync(draft, text);
    renameSync(draft, file);
    const { error } = await new Promise((resolve) => {
      report = resolve;
    });
    return [error?.message, (await call("GET /v1/pets")).status, (await call("GET /v1/cats")).status];
  }

  expect(await save(scenario, failing("GET /pets", 503))).toEqual([undefined, 503, 404]);
  expect(await save(scenario, "faults: [")).toEqual([expect.stringContaining("weather.yaml"), 503, 404]);
  expect(await save(spec, JSON.stringify(pets).replace('"/search":', '"/cats":'))).toEqual([undefined, 503, 405]);
  expect(await save(scenario, failing("GET /pets", 504))).toEqual([undefined, 504, 405]);
  expect(await save(spec, "{")).toEqual([expect.stringContaining("api.json"), 504, 405]);
  expect(await save(scenario, failing("GET /pets", 501))).toEqual([undefined, 501, 405]);
  // A rename needs both files changed, and neither fits until the other is saved.
  expect(await save(spec, withCats)).toEqual([expect.stringContaining("fits no operation"), 501, 405]);
  expect(await save(scenario, failing("GET /cats", 502))).toEqual([undefined, 404, 502]);
});
