import { Readable } from "node:stream";
import { vi } from "vitest";
import { exitCodeFor } from "../src/exit.js";
import { createProgram } from "../src/program.js";

/** Runs the command line in this process, which saves starting one. It borrows globals, so run one at a time. */
export async function runInProcess(args: string[], { env = {}, input = "" } = {}) {
  const printed = { stdout: "", stderr: "" };
  const print = (to: keyof typeof printed, text: unknown) => {
    printed[to] += text;
    return true;
  };
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)]) as never),
    vi.spyOn(process.stdout, "write").mockImplementation((text) => print("stdout", text)),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => print("stderr", text)),
    vi.spyOn(console, "log").mockImplementation((line) => print("stdout", `${line}\n`)),
    vi.spyOn(console, "error").mockImplementation((line) => print("stderr", `${line}\n`)),
  ];
  for (const [name, value] of Object.entries<string>(env)) vi.stubEnv(name, value);
  try {
    const program = await createProgram(args[0]);
    const code = await program.parseAsync(args, { from: "user" }).then(() => process.exitCode ?? 0, exitCodeFor);
    return { code, ...printed };
  } finally {
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}
