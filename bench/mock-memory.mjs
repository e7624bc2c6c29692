// The mock's memory over a million calls, with a limit and faults on, and no two URLs or bodies alike.
import autocannon from "autocannon";
import { evenkeel, file, headers, order, orders, start } from "./mock/servers.mjs";

const [steps, amount] = process.argv.includes("--quick") ? [3, 15_000] : [10, 100_000];

let sent = 0;
const requests = [
  {
    method: "POST",
    path: "/orders",
    setupRequest: (request) => ({ ...request, body: JSON.stringify({ ...order, email: `${sent++}@example.com` }) }),
  },
  { method: "GET", setupRequest: (request) => ({ ...request, path: `/orders/${sent++}` }) },
];

const server = await start(evenkeel(orders, "--scenario", file("weather.yaml")), "/__evenkeel/health");
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);

console.log("| Calls journalled | Heap after collection, MB | Resident, MB |\n|---:|---:|---:|");
for (let step = 0; step < steps; step++) {
  await autocannon({ url: server.url, headers, requests, connections: 32, amount });
  const { heapUsed, rss } = await server.usage("memory");
  const { entries } = await (await fetch(`${server.url}/__evenkeel/journal?limit=1`)).json();
  console.log(`| ${entries[0].seq} | ${megabytes(heapUsed)} | ${megabytes(rss)} |`);
}
await server.stop();
