// POSTs a second, validated and journalled, beside a bare Fastify route and Prism.
import autocannon from "autocannon";
import { bareFastify, evenkeel, headers, median, order, orders, prism, start } from "./mock/servers.mjs";

const [rounds, seconds] = process.argv.includes("--quick") ? [1, 2] : [5, 4];

const commands = {
  "Bare Fastify route": bareFastify,
  "Evenkeel, logging each request": evenkeel(orders),
  "Evenkeel, `--quiet`": evenkeel(orders, "--quiet"),
  Prism: prism(orders),
  "Prism, silent": prism(orders, "--verboseLevel", "silent"),
};

async function load(server, duration) {
  const before = await server.usage();
  const result = await autocannon({
    url: `${server.url}/orders`,
    method: "POST",
    headers,
    body: JSON.stringify(order),
    connections: 32,
    duration,
  });
  if (result.non2xx + result.errors > 0) throw new Error(`${result.non2xx + result.errors} requests failed.`);
  const cpuMs = (await server.usage()).cpuMs - before.cpuMs;
  return { perSecond: result["2xx"] / result.duration, cpuMicros: (cpuMs * 1000) / result["2xx"] };
}

const rows = [];
for (const [name, command] of Object.entries(commands)) {
  const server = await start(command);
  await load(server, seconds);
  rows.push({ name, server, samples: [] });
}
// In turns, so that a busy moment on the machine hits each alike.
for (let round = 0; round < rounds; round++) for (const row of rows) row.samples.push(await load(row.server, seconds));

const middle = ({ samples }, key) => median(samples.map((sample) => sample[key]));
console.log("| Server | POSTs a second | Of bare Fastify | CPU for each, µs |\n|---|---:|---:|---:|");
for (const row of rows) {
  const share = (100 * middle(row, "perSecond")) / middle(rows[0], "perSecond");
  console.log(
    `| ${row.name} | ${middle(row, "perSecond").toFixed(0)} | ${share.toFixed(0)}% | ${middle(row, "cpuMicros").toFixed(0)} |`,
  );
  await row.server.stop();
}
