import { type ChildProcess, spawn } from "node:child_process";
import { InputError } from "@evenkeel/spec/table";

/** How long a command that was told to stop may take to clean up. */
const GRACE_MS = 2000;

export interface Ending {
  exitCode: number | null;
  signal: NodeJS.Signals | null;
}

interface Setting {
  env: Record<string, string>;
  stdout: "stdout" | "stderr";
  /** Stops the command and all that it started. */
  stop: AbortSignal;
}

/** Runs a program with these very arguments, with no shell, on this process's own standard streams. */
export function runCommand([program = "", ...args]: readonly string[], setting: Setting): Promise<Ending> {
  const { env, stdout, stop } = setting;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      env: { ...process.env, ...env },
      stdio: [0, stdout === "stdout" ? 1 : 2, 2],
      // A process group of its own, so that stopping `npm test` also stops the tests.
      detached: process.platform !== "win32",
    });
    let force: NodeJS.Timeout | undefined;
    function askToStop(): void {
      signalAll(child, stop.reason === "SIGINT" ? "SIGINT" : "SIGTERM");
      force = setTimeout(() => signalAll(child, "SIGKILL"), GRACE_MS);
    }
    stop.addEventListener("abort", askToStop);
    if (stop.aborted) askToStop();
    child.on("error", (error) => reject(cannotStart(program, error)));
    child.on("close", (exitCode, signal) => {
      stop.removeEventListener("abort", askToStop);
      clearTimeout(force);
      if (stop.aborted) signalAll(child, "SIGKILL");
      resolve({ exitCode, signal });
    });
  });
}

function signalAll(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (child.pid !== undefined) process.kill(process.platform === "win32" ? child.pid : -child.pid, signal);
  } catch {
    // None of them is left.
  }
}

function cannotStart(program: string, { code, message }: NodeJS.ErrnoException): InputError {
  // What follows a space may be a credential.
  const [word] = program.split(/[\s=]/);
  if (code === "ENOENT" && word !== program) {
    return new InputError(
      `Cannot run "${word} …" as one program: no shell reads the command. Drop the quotes, or write -- sh -c '…'.`,
    );
  }
  const causes: Record<string, string> = {
    ENOENT: "there is no such program. Check its name and PATH",
    EACCES: "it is not executable. Put its interpreter first, as in -- node client.js",
  };
  return new InputError(`Cannot run "${program}": ${causes[code ?? ""] ?? message}.`);
}
