// Four processes make 7,000 GETs, 500 at once, against one Celigo bucket on a real socket. It needs redis-server on PATH.
// The share of the quota is counted as in quota.mjs, from the word to start until the last process ends.
// Each process first makes one request under another token, so that loading its HTTP stack is not timed.
// Name clients as arguments to run only those.
import { withRedis } from "./outbox/places.mjs";
import { start } from "./sdk/processes.mjs";

const PROCESSES = 4;
const quick = process.argv.includes("--quick");
const only = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const bucket = { type: "bucket", limit: quick ? 100 : 300, intervalMs: 1000, burst: quick ? 100 : 1000 };
const [calls, workers] = quick ? [400, 40] : [7000, 500];
const clients = ["Evenkeel", "got + Bottleneck", "Evenkeel without Redis"];

async function measure(client, { port }) {
  const server = await start("quota-server.mjs", { limit: bucket });
  const load = { calls: calls / PROCESSES, workers: workers / PROCESSES };
  const input = { client, url: server.first, port, told: bucket, ...load };
  const fleet = await Promise.all(Array.from({ length: PROCESSES }, () => start("quota-redis-client.mjs", input)));
  const startedAt = performance.now();
  const failed = (await Promise.all(fleet.map((each) => each.ask()))).reduce((sum, own) => sum + own);
  const elapsedMs = performance.now() - startedAt;
  const refused = await server.ask();
  for (const each of [server, ...fleet]) each.stop();
  const share = (calls - failed - bucket.burst) / ((bucket.limit * elapsedMs) / bucket.intervalMs);
  const cells = [
    "Four processes",
    client,
    refused,
    failed,
    (elapsedMs / 1000).toFixed(1),
    `${(share * 100).toFixed(0)}%`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

console.log("| Case | Client | 429s | Failed calls | Seconds | Share of the quota |\n|---|---|---|---|---|---|");
for (const client of clients.filter((each) => only.length === 0 || only.includes(each))) {
  await withRedis({ durable: false }, (redis) => measure(client, redis));
}
