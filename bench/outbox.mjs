// The outbox's items a second beside plain BullMQ, and the time of a claim in a small and in a large file.
import { once } from "node:events";
import { join } from "node:path";
import { Queue, Worker } from "bullmq";
import { bullmqQueue } from "../sdk/dist/bullmq/index.js";
import { createOutbox } from "../sdk/dist/outbox/index.js";
import { sqliteQueue } from "../sdk/dist/sqlite/index.js";
import { median } from "./mock/servers.mjs";
import { scratchFolder, withRedis } from "./outbox/places.mjs";
import { inParallel } from "./sdk/processes.mjs";

const quick = process.argv.includes("--quick");
const ITEMS = quick ? 1000 : 10_000;
const BACKLOGS = [10_000, quick ? 30_000 : 1_000_000];
const CLAIMS = quick ? 200 : 1000;
const AT_ONCE = 8;
const payload = { customer: "317", lines: [{ item: "36", quantity: 2, rate: 100 }] };

const newFile = () => join(scratchFolder(), "outbox.db");
const figure = (value) => Math.round(value).toLocaleString("en");

async function timeMs(work) {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

async function rates({ add, drain, completed, close }) {
  const addMs = await timeMs(() => inParallel(ITEMS, AT_ONCE, add));
  const drainMs = await timeMs(drain);
  if ((await completed()) !== ITEMS) throw new Error("Not every item was completed.");
  await close();
  return { added: (ITEMS * 1000) / addMs, worked: (ITEMS * 1000) / drainMs };
}

function ours(queue) {
  const outbox = createOutbox({ queue, handlers: { order: { send: async () => "done" } }, concurrency: AT_ONCE });
  const completed = async () => (await outbox.counts()).completed;
  return rates({ add: () => outbox.add("order", payload), drain: outbox.drain, completed, close: outbox.close });
}

function plain(connection) {
  const queue = new Queue("plain", { connection });
  const worker = new Worker("plain", async () => "done", { connection, concurrency: AT_ONCE, autorun: false });
  let done = 0;
  worker.on("completed", () => ++done === ITEMS && worker.emit("all"));
  return rates({
    add: () => queue.add("order", payload),
    drain: () => Promise.race([once(worker, "all"), worker.run()]),
    completed: () => queue.getCompletedCount(),
    close: () => Promise.all([worker.close(), queue.close()]),
  });
}

console.log(`${figure(ITEMS)} items, ${AT_ONCE} at once, with a handler that does nothing.\n`);
console.log(
  "| Queue | Syncs to disk | Added a second | Worked a second | Worked, of plain BullMQ |\n|---|---|--:|--:|--:|",
);
for (const durable of [false, true]) {
  const peer = await withRedis({ durable }, plain);
  const rows = {
    "Plain BullMQ": peer,
    "`bullmqQueue`": await withRedis({ durable }, (connection) => ours(bullmqQueue({ connection }))),
    ...(durable && { "`sqliteQueue`": await ours(sqliteQueue({ file: newFile() })) }),
  };
  for (const [name, { added, worked }] of Object.entries(rows)) {
    const cells = [name, durable ? "yes" : "no", figure(added), figure(worked), (worked / peer.worked).toFixed(2)];
    console.log(`| ${cells.join(" | ")} |`);
  }
}

// Every item is queued and due, which is the most that a claim could have to look through.
const files = [];
for (const size of BACKLOGS) {
  const file = newFile();
  const outbox = createOutbox({ queue: sqliteQueue({ file }) });
  await inParallel(size, 10_000, () => outbox.add("order", payload));
  await outbox.close();
  files.push({ size, queue: sqliteQueue({ file }), timesMs: [] });
}
// The files take turns, so that noise falls on both alike.
for (let round = 0; round < CLAIMS; round++) {
  for (const { queue, timesMs } of files) {
    const claim = async () => {
      const leases = await queue.claim({ types: ["order"], count: 1, leaseMs: 3_600_000, now: Date.now() });
      if (leases.length !== 1) throw new Error("Nothing was claimed.");
    };
    timesMs.push(await timeMs(claim));
  }
}
const medianMs = ({ timesMs }) => median(timesMs);
console.log("\n| Items in the file | Median claim (µs) | Of the smaller |\n|--:|--:|--:|");
for (const each of files) {
  console.log(
    `| ${figure(each.size)} | ${figure(medianMs(each) * 1000)} | ${(medianMs(each) / medianMs(files[0])).toFixed(2)} |`,
  );
  await each.queue.close();
}
