import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const bin = fileURLToPath(new URL("../../cli/dist/index.js", import.meta.url));

/** Runs the built command to its end, as a user would. */
export function evenkeel(args: string[], options: { cwd?: string; env?: object; input?: string | Buffer } = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const settings = { cwd: options.cwd, env: { ...process.env, ...options.env }, maxBuffer: 64 << 20 };
    const child = execFile(process.execPath, [bin, ...args], settings, (_error, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin?.on("error", () => {}).end(options.input);
  });
}

/** An empty folder that lasts as long as the test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "evenkeel-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
