// The share of a public document's GET operations that a mock answers with a success that is valid against its schema.
// --quick leaves out GitHub's document; --misses names the operations that we miss.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { publicDocuments } from "./mock/public-documents.mjs";
import { freePort } from "./mock/servers.mjs";
import { probesFor } from "./valid-replies/contract.mjs";

const file = (path) => fileURLToPath(new URL(path, import.meta.url));
const mocks = {
  Evenkeel: [file("../cli/dist/index.js"), "mock"],
  Prism: [file("node_modules/@stoplight/prism-cli/dist/index.js"), "mock"],
};

console.log(`| Document | GET operations with a JSON schema | ${Object.keys(mocks).join(" | ")} |`);
console.log("|---|---:|---:|---:|");
for (const [name, document] of Object.entries(publicDocuments)) {
  const probes = probesFor((document.endsWith(".json") ? JSON.parse : parse)(readFileSync(document, "utf8")));
  const cells = [];
  for (const [mock, command] of Object.entries(mocks)) {
    const misses = await serving([...command, document], (origin) => missesAt(origin, probes));
    const count = (kind) => misses.filter((miss) => miss.kind === kind).length;
    const share = ((100 * (probes.length - misses.length)) / probes.length).toFixed(1);
    cells.push(`${share}% (${count("invalid")} invalid, ${count("refused")} refused)`);
    if (mock === "Evenkeel" && process.argv.includes("--misses")) console.error(misses);
  }
  console.log(`| ${name} | ${probes.length} | ${cells.join(" | ")} |`);
}

async function missesAt(origin, probes) {
  const misses = [];
  for (const { template, url, headers, isValid } of probes) {
    const response = await fetch(origin + url, { headers, redirect: "manual", signal: AbortSignal.timeout(60_000) });
    const body = await response.json().catch(() => undefined);
    if (!response.ok) misses.push({ template, kind: "refused", status: response.status });
    else if (body === undefined || !isValid(response.status, body)) misses.push({ template, kind: "invalid" });
  }
  return misses;
}

async function serving(command, use) {
  const port = await freePort();
  const child = spawn(process.execPath, [...command, "--port", String(port)], { stdio: "ignore" });
  const origin = `http://127.0.0.1:${port}`;
  try {
    for (let waitedMs = 0; !(await fetch(origin).catch(() => false)); waitedMs += 200) {
      if (child.exitCode !== null || waitedMs > 180_000) throw new Error(`${command.join(" ")} did not start.`);
      await sleep(200);
    }
    return await use(origin);
  } finally {
    child.kill();
  }
}
