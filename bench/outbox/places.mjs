import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "../mock/servers.mjs";

/** A folder that lasts as long as the process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "evenkeel-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Runs `work` with a redis-server of its own on loopback. A durable one syncs its log before each reply. */
export async function withRedis({ durable }, work) {
  const port = await freePort();
  const log = durable ? ["--appendonly", "yes", "--appendfsync", "always"] : [];
  const server = spawn("redis-server", [
    "--bind",
    "127.0.0.1",
    "--port",
    port,
    "--dir",
    scratchFolder(),
    "--save",
    "",
    ...log,
  ]);
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => /ready to accept/i.test(text) && resolve());
      server.on("error", reject).on("exit", () => reject(new Error("redis-server ended.")));
    });
    return await work({ host: "127.0.0.1", port });
  } finally {
    server.kill("SIGKILL");
  }
}
