import { randomUUID } from "node:crypto";
import { demand, demandKeys, demandNumber } from "../checks.js";
import { OutboxError } from "./error.js";
import { type Item, STATUSES } from "./item.js";
import { exactJson } from "./json.js";
import { resolved, retried } from "./review.js";
import { demandName, demandWhole, settingsFrom } from "./settings.js";
import type { AddOptions, HandlersFor, Outbox, OutboxOptions, PayloadsOf } from "./types.js";
import { Worker } from "./worker.js";

const PAGE_SIZE = 1000;
const MAX_AMEND_TRIES = 10;

function timeOf(given: Date | number | undefined, name: string): number | undefined {
  if (given === undefined) return undefined;
  const time = given instanceof Date || typeof given === "number" ? new Date(given).getTime() : Number.NaN;
  demand(!Number.isNaN(time), name, "a Date or epoch milliseconds", given);
  return time;
}

function newItem(type: string, given: unknown, options: AddOptions, now: number): Item {
  demandKeys(options, "add's options", ["key", "startAt", "expiresAt"]);
  demandName(type, "type", 200);
  const { key } = options;
  if (key !== undefined) demandName(key, "key", 1000);
  const payload = exactJson(given, "payload");
  const nextAttemptAt = timeOf(options.startAt, "startAt") ?? now;
  const expiresAt = timeOf(options.expiresAt, "expiresAt");
  const times = { createdAt: now, updatedAt: now, nextAttemptAt, expiresAt };
  return { id: randomUUID(), type, payload, key, status: "queued", attempts: 0, looks: 0, inDoubt: false, ...times };
}

/** Keeps each write until it is done or a person has looked at it, and never makes one twice. */
export function createOutbox<Payloads = Record<string, unknown>, Handlers = HandlersFor<Payloads>>(
  // TypeScript cannot infer `Payloads` from a handler whose `context` has no annotation, but it can infer `Handlers`.
  options: OutboxOptions<Payloads> & { handlers?: Handlers },
): Outbox<PayloadsOf<NoInfer<Handlers>>> {
  const settings = settingsFrom(options as OutboxOptions<Record<string, unknown>>);
  const { queue, handlers, clock } = settings;
  const workers = new Set<Worker>();

  async function run(mode: "drain" | "work", given: { signal?: AbortSignal } = {}): Promise<void> {
    demandKeys(given, `${mode}'s options`, ["signal"]);
    demand(handlers.size > 0, "handlers", `given to createOutbox before ${mode}()`);
    const worker = new Worker(settings, mode, given.signal);
    workers.add(worker);
    await worker.done.finally(() => workers.delete(worker));
  }

  async function get(id: string): Promise<Item | undefined> {
    demandName(id, "id", 200);
    return queue.get(id);
  }

  async function existing(id: string): Promise<Item> {
    const item = await get(id);
    if (!item) throw new OutboxError("not_found", `No item has the id ${id}. List the items to find it.`);
    return item;
  }

  async function amend(id: string, change: (item: Item) => Item): Promise<Item> {
    for (let tries = 0; tries < MAX_AMEND_TRIES; tries++) {
      const seen = await existing(id);
      const next = change(seen);
      if (await queue.replace(seen, next)) return next;
    }
    throw new OutboxError("unavailable", `Item ${id} keeps changing. Try again.`);
  }

  const outbox: Outbox = {
    async add(type, payload, given = {}) {
      const isHandled = handlers.size === 0 || handlers.has(type);
      if (!isHandled) demand(false, "type", `one of ${[...handlers.keys()].join(", ")}`, type);
      const item = await queue.add(newItem(type, payload, given, clock.now()));
      for (const worker of workers) worker.wake();
      return item as Item<typeof type>;
    },
    drain: (given) => run("drain", given),
    work: (given) => run("work", given),
    get,
    async list(filter = {}) {
      demandKeys(filter, "list's filter", ["status", "type", "limit", "after"]);
      const { status, type, limit = Infinity } = filter;
      demand(status === undefined || STATUSES.includes(status), "status", `one of ${STATUSES.join(", ")}`, status);
      if (type !== undefined) demandName(type, "type", 200);
      if (limit !== Infinity) demandWhole(limit, "limit", 1, Number.MAX_SAFE_INTEGER);
      if (filter.after !== undefined) await existing(filter.after);
      const items: Item[] = [];
      for (;;) {
        const size = Math.min(PAGE_SIZE, limit - items.length);
        const page = await queue.list({ status, type, limit: size, after: items.at(-1)?.id ?? filter.after });
        if (items.push(...page) === limit || page.length < size) return items;
      }
    },
    counts: async () => ({ queued: 0, working: 0, completed: 0, failed: 0, unknown: 0, ...(await queue.counts()) }),
    retry: (id, given = {}) => amend(id, (item) => retried(item, given, clock.now())),
    resolve: (id, resolution) => amend(id, (item) => resolved(item, resolution, clock.now())),
    async prune(given) {
      demandNumber(given?.olderThanMs, "olderThanMs", 0);
      return queue.prune(Math.max(-1, clock.now() - given.olderThanMs));
    },
    async close() {
      for (const worker of workers) worker.stop();
      await Promise.allSettled([...workers].map((worker) => worker.done));
      await queue.close();
    },
  };
  return outbox as Outbox<PayloadsOf<NoInfer<Handlers>>>;
}
