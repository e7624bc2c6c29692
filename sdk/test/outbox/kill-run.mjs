// Creates go through the outbox to the twin, with faults on, while the worker is killed again and again.
// The tests run it small, and bench/outbox-kill.mjs at full size.
import { fork } from "node:child_process";
import { once } from "node:events";
import { startMock } from "../../../mock-server/dist/index.js";
import { bullmqQueue } from "../../dist/bullmq/index.js";
import { createOutbox } from "../../dist/outbox/index.js";
import { sqliteQueue } from "../../dist/sqlite/index.js";

const token = "kill-run";
const pacing = {
  leaseMs: 600,
  settleMs: 600,
  pollMs: 20,
  retry: { maxAttempts: 30, baseDelayMs: 20, maxDelayMs: 200 },
};

const faults = [
  ...[
    { status: 429, retryAfter: 0.05 },
    { status: 503 },
    { network: "reset" },
    { status: 500, when: "after" },
    { network: "reset", when: "after" },
    { network: "truncate", when: "after" },
    { status: 504, when: "late", lateMs: 100 },
  ].map((fault) => ({ match: "POST /v1/connections", probability: 0.03, fault })),
  // Slow replies, so that a kill finds writes that are applied but not yet answered.
  { match: "POST /v1/connections", fault: { delayMs: [5, 40], when: "after" } },
  { match: "GET /v1/connections", probability: 0.1, fault: { status: 503 } },
];

const connection = (externalId) => ({
  name: externalId,
  externalId,
  type: "http",
  http: { baseURI: "https://example.com", mediaType: "json" },
});

/** Runs a worker until it has drained the queue or started so many sends, and says whether it was killed. */
async function runWorker(settings, sendsToLive) {
  const worker = fork(new URL("kill-worker.mjs", import.meta.url), [JSON.stringify(settings)], { execArgv: [] });
  let sends = 0;
  worker.on("message", () => ++sends === sendsToLive && worker.kill("SIGKILL"));
  const [code, signal] = await once(worker, "exit");
  if (code) throw new Error(`The worker ended with code ${code}.`);
  return signal === "SIGKILL";
}

/** How many times the twin holds each externalId, read with plain fetch. */
async function countStored(mock) {
  mock.setScenario({});
  const copies = new Map();
  for (let url = new URL("/v1/connections", mock.url); url; ) {
    const response = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
    for (const { externalId } of response.status === 204 ? [] : await response.json()) {
      copies.set(externalId, (copies.get(externalId) ?? 0) + 1);
    }
    const next = response.headers.get("link")?.match(/<([^>]+)>; *rel="next"/)?.[1];
    url = next && new URL(next, url);
  }
  return copies;
}

export async function killRun({ place, creates, kills, reconciles }) {
  const mock = await startMock({ port: 0, scenario: { seed: 7, faults } });
  const outbox = createOutbox({ queue: place.file ? sqliteQueue(place) : bullmqQueue(place) });
  try {
    await Promise.all(Array.from({ length: creates }, (_, n) => outbox.add("order", connection(`order-${n}`))));
    const settings = { place, baseUrl: mock.url, token, reconciles, pacing };
    let killed = 0;
    while (killed < kills && (await runWorker(settings, Math.floor((creates * 0.8) / kills) - (killed % 8)))) killed++;
    await runWorker(settings, Infinity);

    const copies = await countStored(mock);
    const items = (await outbox.list()).map((item) => ({ ...item, copies: copies.get(item.payload.externalId) ?? 0 }));
    const count = (test) => items.filter(test).length;
    return {
      killed,
      ...(await outbox.counts()),
      interrupted: count((item) => item.error?.kind === "interrupted"),
      reconciled: count((item) => item.reconciled),
      storedOnce: count((item) => item.copies === 1),
      storedTwice: count((item) => item.copies > 1),
      untruthful: count((item) => item.status !== "unknown" && item.copies !== Number(item.status === "completed")),
    };
  } finally {
    await outbox.close();
    await mock.close();
  }
}
