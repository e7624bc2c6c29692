import { spawn } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const file = (path) => fileURLToPath(new URL(path, import.meta.url));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const orders = file("orders.yaml");
export const headers = { authorization: "Bearer benchmark", "content-type": "application/json" };
export const order = {
  email: "buyer@example.com",
  status: "open",
  lines: [
    { sku: "A-1", quantity: 2 },
    { sku: "B-2", quantity: 1 },
  ],
};

// Each gives Node's arguments for a port.
export const bareFastify = (port) => [file("bare-fastify.mjs"), port];
export const evenkeel =
  (...args) =>
  (port) => [file("../../cli/dist/index.js"), "mock", ...args, "--port", port];
export const prism =
  (...args) =>
  (port) => [file("../node_modules/@stoplight/prism-cli/dist/index.js"), "mock", ...args, "--port", port];

/** Starts a server in a process of its own, and waits for its first reply to `path`. Its log is discarded. */
export async function start(command, path = "/orders/1") {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const startedAt = performance.now();
  const flags = ["--expose-gc", "--import", new URL("probe.mjs", import.meta.url).href];
  const child = spawn(process.execPath, [...flags, ...command(`${port}`)], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  let status = await statusOf(url + path);
  for (; status === undefined; status = await statusOf(url + path)) {
    if (!child.connected) throw new Error(`This ended before it answered: ${command(port).join(" ")}`);
    await pause(10);
  }
  if (status >= 300) throw new Error(`${path} gave ${status} from: ${command(port).join(" ")}`);
  return {
    url,
    firstReplyMs: performance.now() - startedAt,
    async usage(question = "cpu") {
      child.send(question);
      return (await once(child, "message"))[0];
    },
    async stop() {
      child.kill("SIGKILL");
      await once(child, "exit");
    },
  };
}

function statusOf(url) {
  return new Promise((resolve) => {
    const onResponse = (response) => response.resume().on("end", () => resolve(response.statusCode));
    get(url, { headers: { authorization: headers.authorization }, agent: false }, onResponse).on("error", () =>
      resolve(undefined),
    );
  });
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
