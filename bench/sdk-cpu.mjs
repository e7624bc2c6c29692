// The client's CPU time for one successful call on a real socket, ten at a time, after a warm-up. Evenkeel has its
// timeouts and a limiter on. Each client runs in a process of its own, in turns, and the median of its rounds counts.
import { median } from "./mock/servers.mjs";
import { runOnce, start } from "./sdk/processes.mjs";

const { rounds, calls } = process.argv.includes("--quick") ? { rounds: 1, calls: 1000 } : { rounds: 7, calls: 6000 };
const clients = ["openapi-fetch", "Evenkeel", "ky", "got"];

const server = await start("cpu-server.mjs", {});
console.log("| Call | Client | CPU (µs) | Of bare openapi-fetch |\n|---|---|---|---|");
for (const method of ["GET", "POST"]) {
  const samples = clients.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, client] of clients.entries()) {
      samples[index].push(await runOnce("cpu-client.mjs", { client, url: server.first, method, calls }));
    }
  }
  const costs = samples.map(median);
  for (const [index, client] of clients.entries()) {
    console.log(`| ${method} | ${client} | ${costs[index].toFixed(0)} | ${(costs[index] / costs[0]).toFixed(2)} |`);
  }
}
server.stop();
