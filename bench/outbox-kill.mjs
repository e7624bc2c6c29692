// Creates go through the outbox to the twin, with faults on and the worker killed with SIGKILL. Exits 1 on a breach.
import { join } from "node:path";
import { killRun } from "../sdk/test/outbox/kill-run.mjs";
import { scratchFolder, withRedis } from "./outbox/places.mjs";

const size = process.argv.includes("--quick") ? { creates: 100, kills: 3 } : { creates: 1000, kills: 20 };
const stores = {
  SQLite: (work) => work({ file: join(scratchFolder(), "outbox.db") }),
  BullMQ: (work) => withRedis({ durable: false }, (connection) => work({ connection })),
};

console.log(`${size.creates} creates. Untruthful: completed but not stored once, or failed but stored.\n`);
console.log(
  "| Store | `reconcile` | Kills | Caught in flight | Completed | Found by a look | Unknown | Failed | Stored once | Stored twice | Untruthful |",
);
console.log(`|---|---|${"--:|".repeat(9)}`);
for (const [store, withPlace] of Object.entries(stores)) {
  for (const reconciles of [true, false]) {
    const run = await withPlace((place) => killRun({ place, reconciles, ...size }));
    const { killed, interrupted, completed, reconciled, unknown, failed, storedOnce, storedTwice, untruthful } = run;
    const cells = [killed, interrupted, completed, reconciled, unknown, failed, storedOnce, storedTwice, untruthful];
    console.log(`| ${store} | ${reconciles ? "yes" : "no"} | ${cells.join(" | ")} |`);
    const settled = reconciles ? completed : completed + unknown;
    if (killed < size.kills || storedTwice || untruthful || settled !== size.creates) process.exitCode = 1;
  }
}
