import type * as Bullmq from "bullmq";
import { demand, demandKeys, demandNumber } from "../checks.js";
import { type Item, type ItemStatus, itemFrom, STATUSES, stateOf } from "../outbox/item.js";
import { loadPeer } from "../outbox/peer.js";
import type { Lease, OutboxQueue } from "../outbox/queue.js";
import { ignore } from "../waiting.js";
import { Link } from "./link.js";
import { type TicketJob, Tickets, ticketFor } from "./tickets.js";

export interface BullmqQueueOptions {
  /** A `redis://` URL, ioredis options, or an ioredis client, whose options are copied. */
  connection: string | object;
  /** Outboxes with one name on one Redis share their items. `outbox` by default. */
  name?: string;
  /** How long Redis may take to answer. 5000 by default. */
  timeoutMs?: number;
  /** `false` refuses an outbox to which nothing was ever added. */
  create?: boolean;
}

type Pair = [state: string, payload: string];

const itemOf = ([state, payload]: Pair): Item => itemFrom({ state, payload });
const fieldsOf = (item: Item) => [item.status, item.updatedAt, stateOf(item)];

/** An outbox's store for many machines. Items lie in a ledger in Redis, and BullMQ hands them to workers. */
export function bullmqQueue(options: BullmqQueueOptions): OutboxQueue {
  demandKeys(options, "bullmqQueue's options", ["connection", "name", "timeoutMs", "create"]);
  const { connection, name = "outbox", timeoutMs = 5000, create = true } = options;
  demand(typeof name === "string" && /^[\w.-]{1,100}$/.test(name), "name", "1 to 100 letters, digits, _ . or -", name);
  demandNumber(timeoutMs, "timeoutMs", 1);
  const bullmq = loadPeer<typeof Bullmq>("bullmq", "bullmq ioredis");
  const link = new Link({ connection, name, timeoutMs, create });
  const tickets = new Tickets(bullmq, link);
  const { client, prefix } = link;

  // The ledger is written first and is the truth. If BullMQ's half of a change fails, a sweep or a stall makes it good.
  // So only `close` waits for that half.
  const following = new Set<Promise<unknown>>();
  const follow = (work: () => Promise<unknown>): void => {
    const done = link.use(work).catch(ignore);
    following.add(done);
    done.then(() => following.delete(done));
  };
  const discard = (job: TicketJob) => follow(() => job.moveToCompleted(null, job.token, false));
  const allTypes = () => client.smembers(`${prefix}types`);
  const count = async (status: ItemStatus, types: string[]): Promise<number> => {
    const sizes = await Promise.all(types.map((type) => client.zcard(`${prefix}index:${status}:${type}`)));
    return sizes.reduce((sum, size) => sum + size, 0);
  };

  async function take(job: TicketJob, leaseMs: number): Promise<Lease[]> {
    const fence = [job.data.id, job.id, job.attemptsStarted];
    const taken = await link.script<Pair | "spent" | "late">("take", ...fence);
    if (taken === "spent") discard(job);
    if (typeof taken === "string") return [];
    const lease: Lease = {
      item: itemOf(taken),
      renew: () => link.use(async () => (await job.extendLock(job.token, leaseMs)) === 1),
      async save(item) {
        if (!(await link.use(() => link.script("save", ...fence, ...fieldsOf(item))))) return false;
        if (item.status === "queued") follow(() => job.moveToDelayed(item.nextAttemptAt ?? 0, job.token));
        else if (item.status !== "working") discard(job);
        return true;
      },
    };
    return [lease];
  }

  return {
    async add(item) {
      const ticket = ticketFor(item);
      const key = item.key === undefined ? "" : JSON.stringify([item.type, item.key]);
      const values = [item.id, item.type, key, JSON.stringify(item.payload), ticket.name, JSON.stringify(ticket)];
      const earlier = await link.use(() => link.script<Pair | null>("add", ...values, ...fieldsOf(item)));
      if (earlier) return itemOf(earlier);
      follow(() => tickets.post(ticket));
      return item;
    },
    claim: (wanted) =>
      link.use(async (hasTimedOut) => {
        const jobs = await tickets.draw(wanted);
        const leases = await Promise.all(jobs.map((job) => take(job, wanted.leaseMs)));
        // Redis answered after the worker gave up, so these would lie idle for a whole lease.
        if (hasTimedOut()) for (const job of jobs) follow(() => job.moveToDelayed(0, job.token));
        return leases.flat();
      }),
    hasOpen: (types) => link.use(async () => (await link.script("hasOpen", ...types)) === 1),
    get: (id) =>
      link.use(async () => {
        const pair = await client.hmget(`${prefix}item:${id}`, "state", "payload");
        return pair[0] ? itemOf(pair as Pair) : undefined;
      }),
    list: ({ status, type = "", after = "", limit }) =>
      link.use(async () => {
        const pairs = await link.script<Pair[]>("list", type, after, limit, ...(status ? [status] : STATUSES));
        return pairs.map(itemOf);
      }),
    counts: () =>
      link.use(async () => {
        const types = await allTypes();
        return Object.fromEntries(await Promise.all(STATUSES.map(async (each) => [each, await count(each, types)])));
      }),
    async replace(seen, next) {
      const ticket = ticketFor(next);
      const values = [seen.id, stateOf(seen), ticket.name, JSON.stringify(ticket), ...fieldsOf(next)];
      if (!(await link.use(() => link.script("replace", ...values)))) return false;
      if (next.status === "queued") follow(() => tickets.post(ticket));
      return true;
    },
    async prune(completedBy) {
      let total = 0;
      for (const type of await link.use(allTypes)) {
        for (let from: string | undefined = "0"; from; ) {
          const values: (string | number)[] = [type, from, completedBy];
          const [deleted, next] = await link.use(() => link.script<[number, string?]>("prune", ...values));
          total += deleted;
          from = next;
        }
      }
      return total;
    },
    close: () => link.close(() => Promise.all(following).then(() => tickets.close())),
  };
}
