// 4,000 GETs, 500 at once, against Celigo's bucket on a real socket. The server and each client get a fresh process,
// warmed by one untimed request.
// The share of the quota is the calls that succeeded, over what the bucket allows in the time that the client took,
// both counted after the opening burst. Name clients as arguments to run only those.
import { runOnce, start } from "./sdk/processes.mjs";

const quick = process.argv.includes("--quick");
const only = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const bucket = { type: "bucket", limit: quick ? 100 : 300, intervalMs: 1000, burst: quick ? 100 : 1000 };
const load = quick ? { calls: 250, workers: 50 } : { calls: 4000, workers: 500 };

const cases = [
  { name: "Told the limit", told: bucket, clients: ["Evenkeel", "got + Bottleneck"] },
  { name: "Told nothing", clients: ["Evenkeel", "got", "ky", "axios-retry"] },
  { name: "Told nothing, quota headers sent", headers: "x-ratelimit", clients: ["Evenkeel", "got", "ky"] },
];

console.log("| Case | Client | 429s | Failed calls | Seconds | Share of the quota |\n|---|---|---|---|---|---|");
for (const { name, told, headers, clients } of cases) {
  for (const client of clients.filter((each) => only.length === 0 || only.includes(each))) {
    const server = await start("quota-server.mjs", { limit: { ...bucket, headers } });
    const { failed, elapsedMs } = await runOnce("quota-client.mjs", { client, url: server.first, told, ...load });
    const refused = await server.ask();
    server.stop();
    const share = (load.calls - failed - bucket.burst) / ((bucket.limit * elapsedMs) / bucket.intervalMs);
    const cells = [name, client, refused, failed, (elapsedMs / 1000).toFixed(1), `${(share * 100).toFixed(0)}%`];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
