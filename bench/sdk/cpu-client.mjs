import { inParallel } from "./processes.mjs";

const { client, url, method, calls } = JSON.parse(process.argv[2]);
const headers = { authorization: "Bearer bench-token" };
const body = method === "POST" ? { name: "Rex", tags: ["dog", "good"] } : undefined;
const init = { params: { path: { id: 1 } }, body };

const clients = {
  async "openapi-fetch"() {
    const api = (await import("openapi-fetch")).default({ baseUrl: url, headers });
    return async () => (await api[method]("/pets/{id}", init)).data;
  },
  async Evenkeel() {
    const { createClient, createLimiter } = await import("../../sdk/dist/index.js");
    const limiter = createLimiter({ limits: [{ type: "bucket", limit: 1e6 }] });
    const api = createClient({ baseUrl: url, token: "bench-token", limiter });
    return async () => (await api[method]("/pets/{id}", init)).data;
  },
  async ky() {
    const { default: ky } = await import("ky");
    return () => ky(`${url}/pets/1`, { method, headers, json: body }).json();
  },
  async got() {
    const { default: got } = await import("got");
    return () => got(`${url}/pets/1`, { method, headers, json: body, timeout: { request: 30_000 } }).json();
  },
};

const call = await clients[client]();
async function checkedCall() {
  if ((await call()).name !== "Rex") throw new Error(`${client} gave the wrong data`);
}
await inParallel(calls / 2, 10, checkedCall);
const before = process.cpuUsage();
await inParallel(calls, 10, checkedCall);
const { user, system } = process.cpuUsage(before);
process.send((user + system) / calls);
