// From starting the process to the end of its first reply, beside Prism.
import { bareFastify, evenkeel, file, median, orders, prism, start } from "./mock/servers.mjs";

const rounds = process.argv.includes("--quick") ? 1 : 7;
const github = file("../node_modules/@octokit/openapi/generated/api.github.com.json");

const cases = [
  ["Small", "/orders/1", { Prism: prism(orders), Evenkeel: evenkeel(orders), "Bare Fastify": bareFastify }],
  ["GitHub's", "/repos/octocat/hello", { Prism: prism(github), Evenkeel: evenkeel(github) }],
];

console.log("| Document | Server | First reply, ms | Times sooner than Prism | CPU, ms |\n|---|---|---:|---:|---:|");
for (const [document, path, commands] of cases) {
  const rows = Object.entries(commands).map(([name, command]) => ({ name, command, wallMs: [], cpuMs: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const row of rows) {
      const server = await start(row.command, path);
      row.wallMs.push(server.firstReplyMs);
      row.cpuMs.push((await server.usage()).cpuMs);
      await server.stop();
    }
  }
  for (const { name, wallMs, cpuMs } of rows) {
    const sooner = median(rows[0].wallMs) / median(wallMs);
    console.log(
      `| ${document} | ${name} | ${median(wallMs).toFixed(0)} | ${sooner.toFixed(1)} | ${median(cpuMs).toFixed(0)} |`,
    );
  }
}
