// The heap of one client over 1,000,000 calls, measured after a collection. The server is a function, so that only the
// client is measured. Calls share one signal, each has its own URL, replies carry a quota, and one in 100 is a 503.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createClient, createLimiter, unwrap } from "../sdk/dist/index.js";
import { inParallel } from "./sdk/processes.mjs";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const total = process.argv.includes("--quick") ? 50_000 : 1_000_000;
const STEPS = 5;

let requests = 0;
globalThis.fetch = async () => {
  // Real replies come in later turns, and a WeakRef holds its target until the turn ends.
  await new Promise(setImmediate);
  const headers = { "x-ratelimit-remaining": `${1e8 - ++requests}`, "x-ratelimit-reset": "60" };
  return new Response('{"id":1}', { status: Math.random() < 0.01 ? 503 : 200, headers });
};
const limiter = createLimiter({
  limits: [
    { type: "sliding", limit: 1e6, intervalMs: 100 },
    { type: "concurrent", limit: 50 },
  ],
});
const api = createClient({
  baseUrl: "http://127.0.0.1",
  token: "bench-token",
  limiter,
  retry: { baseDelayMs: 0, maxAttempts: 10 },
});
const { signal } = new AbortController();

console.log("| Calls | Heap (MB) |\n|---|---|");
for (let step = 1; step <= STEPS; step++) {
  await inParallel(total / STEPS, 100, async () => unwrap(await api.GET(`/pets/${requests}`, { signal })));
  for (let pass = 0; pass < 3; pass++) await new Promise(setImmediate).then(() => collect());
  console.log(
    `| ${((total / STEPS) * step).toLocaleString("en")} | ${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} |`,
  );
}
