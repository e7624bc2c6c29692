import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

/** Starts a Redis that keeps nothing, on a free loopback port. */
export async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const child = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  const stop = () => child.kill();
  process.once("exit", stop);
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => /ready to accept/i.test(chunk) && resolve());
    child.on("error", reject).on("exit", (code) => reject(new Error(`redis-server exited with ${code}`)));
  });
  return { port, stop };
}
