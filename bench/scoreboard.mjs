// The same generated schedules against six clients, on real sockets. A cell is violations / occasions.
// --quick plays 12 schedules in place of 120; --why adds an example of each violation; a name picks clients.
import { conform, INVARIANT_NAMES } from "../conformance/dist/index.js";
import { clients, TOTAL_MS } from "./scoreboard/clients.mjs";

const runs = process.argv.includes("--quick") ? 12 : 120;
const picked = Object.keys(clients).filter((name) => process.argv.includes(name));
const names = picked.length > 0 ? picked : Object.keys(clients);
// No peer claims to share a wait between calls, so each call answers only for its own.
const policy = { waitScope: "call" };

const results = [];
for (const name of names) {
  console.error(`${name}: ${runs} schedules`);
  const client = clients[name];
  results.push(await conform({ client, totalMs: TOTAL_MS, sockets: true, runs, seed: 1, policy, shrink: false }));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const cell = ({ exercised, violationCount }) =>
  violationCount > 0 ? `**${violationCount}** / ${exercised}` : exercised > 0 ? `0 / ${exercised}` : "not exercised";
row("Violations / occasions", ...names);
row("---", ...names.map(() => "---"));
for (const [index, invariant] of INVARIANT_NAMES.entries()) {
  row(`\`${invariant}\``, ...results.map(({ invariants }) => cell(invariants[index])));
}
row(`Schedules passed, of ${runs}`, ...results.map(({ failedRuns }) => runs - failedRuns));

if (process.argv.includes("--why")) {
  for (const [index, { failures, invariants }] of results.entries()) {
    for (const { invariant, seed } of failures) {
      const [{ message }] = invariants.find(({ name }) => name === invariant).violations;
      console.log(`- ${names[index]}, ${invariant}, seed ${seed}: ${message}`);
    }
  }
}
