import { randomUUID } from "node:crypto";
import type * as Bullmq from "bullmq";
import type { Item } from "../outbox/item.js";
import type { Wanted } from "../outbox/queue.js";
import { ignore } from "../waiting.js";
import type { Link } from "./link.js";

/** What a BullMQ job is made from. It holds no payload and no status: the ledger has those. */
export interface Ticket {
  name: string;
  id: string;
  type: string;
  dueAt: number;
}

export type TicketJob = Bullmq.Job<{ id: string }> & { id: string; token: string };

const SWEEP_EVERY_MS = 1000;
const MAX_STALL_CHECK_MS = 5000;

export const ticketFor = ({ id, type, nextAttemptAt: dueAt = 0 }: Item): Ticket => ({
  name: randomUUID(),
  id,
  type,
  dueAt,
});

/** BullMQ's part: it delays tickets, hands each to one worker under a lock, and takes back those of the dead. */
export class Tickets {
  readonly #bullmq: typeof Bullmq;
  readonly #link: Link;
  // One BullMQ queue for each type, so that a worker draws only what it has a handler for.
  readonly #queues = new Map<string, Bullmq.Queue>();
  readonly #workers = new Map<string, Bullmq.Worker>();
  readonly #busyTypes = new Set<string>();
  #sweptAt = 0;
  #sweepCursor = "0";
  #draws = 0;

  constructor(bullmq: typeof Bullmq, link: Link) {
    this.#bullmq = bullmq;
    this.#link = link;
  }

  /** Posting twice is harmless: BullMQ ignores an id that it has, and the ledger a ticket that is spent. */
  async post({ name, id, type, dueAt }: Ticket): Promise<void> {
    const delay = Math.max(0, dueAt - Date.now());
    await this.#queueOf(type).add(type, { id }, { jobId: name, delay, removeOnComplete: true });
    await this.#link.client.hdel(`${this.#link.prefix}unposted`, name);
  }

  async draw({ types, count, leaseMs }: Wanted): Promise<TicketJob[]> {
    await this.#sweep();
    const jobs: TicketJob[] = [];
    // The types take turns to go first, so that a backlog of one does not starve the others.
    const first = this.#draws++ % types.length;
    for (const type of [...types.slice(first), ...types.slice(0, first)]) {
      if (jobs.length === count) break;
      const worker = this.#workerOf(type, leaseMs);
      const next = () => worker.getNextJob(randomUUID(), { block: false }) as Promise<TicketJob | undefined>;
      // A queue that was empty is asked for one only, to keep an idle worker quiet.
      const asked = this.#busyTypes.has(type) ? count - jobs.length : 1;
      const drawn = (await Promise.all(Array.from({ length: asked }, next))).filter((job) => job !== undefined);
      if (drawn.length === asked) this.#busyTypes.add(type);
      else this.#busyTypes.delete(type);
      jobs.push(...drawn);
    }
    return jobs;
  }

  close(): Promise<unknown> {
    const workers = [...this.#workers.values()].map((worker) => worker.close(true));
    return Promise.allSettled([...workers, ...[...this.#queues.values()].map((queue) => queue.close())]);
  }

  /** Posts the tickets of a process that died between the ledger and BullMQ. */
  async #sweep(): Promise<void> {
    if (this.#sweepCursor === "0" && Date.now() - this.#sweptAt < SWEEP_EVERY_MS) return;
    this.#sweptAt = Date.now();
    const { client, prefix } = this.#link;
    const [cursor, pairs] = await client.hscan(`${prefix}unposted`, this.#sweepCursor, "COUNT", 200);
    this.#sweepCursor = cursor;
    await Promise.all(pairs.filter((_, index) => index % 2).map((ticket) => this.post(JSON.parse(ticket))));
  }

  get #shared() {
    return { connection: this.#link.client, prefix: `${this.#link.prefix}bull` };
  }

  #queueOf(type: string): Bullmq.Queue {
    const queue =
      this.#queues.get(type) ?? new this.#bullmq.Queue(encodeURIComponent(type), this.#shared).on("error", ignore);
    this.#queues.set(type, queue);
    return queue;
  }

  #workerOf(type: string, leaseMs: number): Bullmq.Worker {
    const key = `${leaseMs} ${type}`;
    let worker = this.#workers.get(key);
    if (worker) return worker;
    // It has no processor, so a stalled job is only ever handed out again. What that means is for the ledger to say.
    worker = new this.#bullmq.Worker(encodeURIComponent(type), null, {
      ...this.#shared,
      lockDuration: leaseMs,
      stalledInterval: Math.min(MAX_STALL_CHECK_MS, Math.ceil(leaseMs / 2)),
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    worker.on("error", ignore).startStalledCheckTimer().catch(ignore);
    this.#workers.set(key, worker);
    return worker;
  }
}
