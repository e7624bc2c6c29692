import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { InputError } from "@evenkeel/spec/table";
import { claimOf, type PlainResult, parseObject, plainPlayer } from "./plain.js";
import type { CreatePlayer } from "./player.js";

const PROTOCOL = 1;
const READY_WITHIN_MS = 60_000;
const EXIT_WITHIN_MS = 2000;
const MAX_LINE_BYTES = 1 << 20;
const SEE_DOCS =
  "A driver writes only protocol lines to standard output, and logs to standard error: see docs/conform.md.";

export interface Driver {
  createPlayer: CreatePlayer;
  stop(): Promise<void>;
}

/** Runs a shell command that speaks the JSON-lines protocol. Once it ends or breaks that, every call rejects. */
export async function startDriver(command: string): Promise<Driver> {
  // Its own process group, so that the shell's children end with it.
  const detached = process.platform !== "win32";
  const child = spawn(command, { shell: true, detached, stdio: ["pipe", "pipe", "inherit"] });
  const exited = new Promise<void>((resolve) => child.once("close", () => resolve()));
  const waiting = new Map<unknown, (result: PlainResult) => void>();
  const say = (message: object): void => void child.stdin.write(`${JSON.stringify(message)}\n`);
  let onReady = (): void => {};
  let fail = (_what: string): void => {};
  const broken = new Promise<never>((_, reject) => {
    fail = (what) => reject(new InputError(`The driver "${command}" ${what}`));
  });
  broken.catch(() => {});

  child.stdin.on("error", () => {});
  child.on("error", (error) => fail(`could not be started: ${error.message}`));
  child.on("close", (code, signal) => fail(`ended with ${signal ?? `exit code ${code}`} before the run was over.`));
  let lineBytes = 0;
  child.stdout.on("data", (chunk: Buffer) => {
    lineBytes = chunk.includes("\n") ? 0 : lineBytes + chunk.length;
    if (lineBytes > MAX_LINE_BYTES) fail(`wrote a line of over 1 MiB. ${SEE_DOCS}`);
  });
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line.trim() === "") return;
    const message = parseObject(line.trim());
    const settle = waiting.get(message?.id);
    if (message?.type === "ready" && message.protocol === PROTOCOL) onReady();
    else if (message?.type === "result" && settle && Number.isInteger(message.status ?? 0)) {
      waiting.delete(message.id);
      const body = typeof message.body === "string" ? message.body : undefined;
      settle({ status: (message.status as number | null) ?? undefined, body, applied: claimOf(message) });
    } else
      fail(
        `wrote ${JSON.stringify(line.slice(0, 200))}, which is neither "ready" nor an open call's "result". ${SEE_DOCS}`,
      );
  });

  function kill(): void {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }
  async function stop(): Promise<void> {
    child.stdin.end();
    const timer = setTimeout(kill, EXIT_WITHIN_MS);
    await exited;
    clearTimeout(timer);
  }

  const silence = `did not write {"type":"ready","protocol":${PROTOCOL}} within a minute. Does it flush its output?`;
  const timer = setTimeout(fail, READY_WITHIN_MS, silence);
  try {
    await Promise.race([broken, new Promise<void>((resolve) => (onReady = resolve))]);
  } catch (error) {
    kill();
    throw error;
  } finally {
    clearTimeout(timer);
  }

  let lastId = 0;
  const createPlayer: CreatePlayer = ({ baseUrl, attemptMs, totalMs, limits }) => {
    const client = ++lastId;
    const player = plainPlayer(baseUrl, ({ signal, body = null, ...request }) => {
      const id = ++lastId;
      say({ type: "call", id, client, ...request, body, attemptMs, totalMs, limits });
      signal?.addEventListener("abort", () => waiting.has(id) && say({ type: "abort", id }), { once: true });
      return Promise.race([broken, new Promise<PlainResult>((resolve) => waiting.set(id, resolve))]);
    });
    return { ...player, close: () => say({ type: "close", client }) };
  };
  return { createPlayer, stop };
}
