import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "./markdown.mjs";

/**
 * Does what a page says, word for word, in `cwd`. A block tagged `file=NAME` is saved. An `sh` block is run, and must
 * exit 0 or as its `exit=N` says; a `background` one runs until the page ends. Each line of a `text` block must be a
 * line of the last command's output.
 */
export async function followPage(page, cwd) {
  const servers = [];
  let output = "";
  try {
    for (const { language, tags, code, line } of codeBlocks(page)) {
      const { file, exit = 0 } = Object.fromEntries(tags.map((tag) => tag.split("=")));
      const failure = (what) => `${page}:${line}: ${what}. The output was:\n${output}`;
      if (file) writeFileSync(join(cwd, file), code);
      else if (language === "text") {
        const printed = output.split("\n").map((text) => text.trim());
        for (const text of code.trim().split("\n")) assert(printed.includes(text.trim()), failure(`no line "${text}"`));
      } else if (tags.includes("background")) {
        // In a process group of its own, so that Ctrl-C reaches npx's children too.
        const server = spawn("bash", ["-ec", code], { cwd, detached: true, stdio: ["ignore", "pipe", 2] });
        servers.push(server);
        output = String(await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) }));
      } else {
        const { status, stdout, stderr } = spawnSync("bash", ["-ec", code], { cwd, timeout: 120_000 });
        output = `${stdout}\n${stderr}`;
        assert.equal(status, Number(exit), failure(`exit code ${status}`));
      }
    }
  } finally {
    for (const server of servers) if (server.exitCode === null) process.kill(-server.pid, "SIGINT");
  }
}
