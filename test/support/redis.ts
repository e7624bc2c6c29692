import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "./programs.js";

const host = "127.0.0.1";

/** Undefined where it is not installed: use `describe.skipIf(!redisServer)`. */
export const redisServer = findProgram("redis-server");

export type TestRedis = Awaited<ReturnType<typeof startRedis>>;

async function freePort() {
  const server = createServer().listen(0, host);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function launch(args: string[]) {
  return new Promise<ChildProcess>((resolve, reject) => {
    const child = spawn(redisServer as string, args, { stdio: ["ignore", "pipe", "inherit"] });
    let log = "";
    child.stdout.on("data", (chunk) => {
      log += chunk;
      if (/ready to accept connections/i.test(log)) resolve(child);
    });
    child.on("error", reject).on("close", () => reject(new Error(`redis-server ended:\n${log}`)));
  });
}

/** A real Redis on a free loopback port. It forgets everything when it stops, unless it is `durable`. */
export async function startRedis({ durable = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "evenkeel-redis-"));
  const settings = ["--bind", host, "--dir", folder, "--save", "", "--appendonly", durable ? "yes" : "no"];
  let port = 0;
  let child: ChildProcess | undefined;
  const kill = () => child?.kill("SIGKILL");

  /** Starts it again, on the same port. */
  async function start() {
    child ??= await launch(["--port", `${port}`, ...settings]);
  }
  /** Kills it, as a crash would. */
  async function stop() {
    if (kill()) await once(child as ChildProcess, "exit");
    child = undefined;
  }

  // Another test may take the port between the look and the launch.
  for (let tries = 1; !child; tries++) {
    port = await freePort();
    await start().catch((error) => {
      if (tries === 3) throw error;
    });
  }
  process.once("exit", kill);
  return {
    host,
    port,
    url: `redis://${host}:${port}`,
    start,
    stop,
    /** Keeps its sockets open but answers nothing, until `thaw`. */
    freeze: () => child?.kill("SIGSTOP"),
    thaw: () => child?.kill("SIGCONT"),
    async close() {
      await stop();
      process.off("exit", kill);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
