import { randomUUID } from "node:crypto";
import { demand, demandKeys } from "../checks.js";
import { type Item, itemFrom, type Stored, stateOf } from "../outbox/item.js";
import type { Lease, OutboxQueue, Wanted } from "../outbox/queue.js";
import { Connection, type Value } from "./connection.js";

export interface SqliteQueueOptions {
  /** On a local disk. Any number of processes on this machine may share it. */
  file: string;
  /** `false` refuses a file that does not exist yet. */
  create?: boolean;
}

const SELECT = "SELECT state, payload FROM items";
const UPDATE = "UPDATE items SET status = ?, updated_at = ?, state = ?";
const PRUNE_BATCH = 2000;

const columnsOf = (item: Item): Value[] => [item.status, item.updatedAt, stateOf(item)];

/** An outbox's store in one SQLite file. It refuses a newer, foreign or damaged file at once, and leaves it untouched. */
export function sqliteQueue(options: SqliteQueueOptions): OutboxQueue {
  demandKeys(options, "sqliteQueue's options", ["file", "create"]);
  const { file, create = true } = options;
  demand(typeof file === "string" && file !== "", "file", 'a path, such as "outbox.db"', file);
  const db = new Connection(file, create);
  const select = (clauses: string, ...values: Value[]): Item[] =>
    db.all<Stored>(`${SELECT} ${clauses}`, ...values).map(itemFrom);

  /** Stores an item that nobody holds from now on. */
  const release = (item: Item, condition: string, value: string): boolean => {
    const sql = `${UPDATE}, due_at = ?, lease = NULL WHERE id = ? AND ${condition} = ?`;
    return db.run(sql, ...columnsOf(item), item.nextAttemptAt ?? null, item.id, value) > 0;
  };

  function lease(row: Stored & { seq: number }, { leaseMs, now }: Wanted): Lease {
    const token = randomUUID();
    const item = itemFrom(row);
    db.run("UPDATE items SET due_at = ?, lease = ? WHERE seq = ?", now + leaseMs, token, row.seq);
    const held = "WHERE seq = ? AND lease = ?";
    const extend = (at: number) => db.run(`UPDATE items SET due_at = ? ${held}`, at + leaseMs, row.seq, token) > 0;
    const keep = (next: Item) => db.run(`${UPDATE} ${held}`, ...columnsOf(next), row.seq, token) > 0;
    return {
      item,
      renew: (at) => db.write(() => extend(at), { isDurable: false }),
      save: (next) => db.write(() => (next.status === "working" ? keep(next) : release(next, "lease", token))),
    };
  }

  function claimDue(wanted: Wanted): Lease[] {
    const { types, count, now } = wanted;
    const sql = "SELECT seq, due_at, state, payload FROM items WHERE type = ? AND due_at <= ? ORDER BY due_at LIMIT ?";
    return types
      .flatMap((type) => db.all<Stored & { seq: number; due_at: number }>(sql, type, now, count))
      .sort((a, b) => a.due_at - b.due_at || a.seq - b.seq)
      .slice(0, count)
      .map((row) => lease(row, wanted));
  }

  const anyDue = (types: string[], by: number): Promise<boolean> => {
    const sql = "SELECT 1 FROM items WHERE type = ? AND due_at <= ? LIMIT 1";
    return db.read(() => types.some((type) => db.all(sql, type, by).length > 0));
  };

  return {
    add: (item) =>
      db.write(() => {
        const { id, type, key = null, nextAttemptAt = null } = item;
        const [earlier] = key === null ? [] : select("WHERE type = ? AND key = ?", type, key);
        if (earlier) return earlier;
        const columns = "id, type, key, due_at, payload, status, updated_at, state";
        const values = [id, type, key, nextAttemptAt, JSON.stringify(item.payload), ...columnsOf(item)];
        db.run(`INSERT INTO items (${columns}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`, ...values);
        return item;
      }),
    // An idle worker only reads. A claim needs no fsync: nothing is sent before the save that follows it.
    claim: async (wanted) =>
      (await anyDue(wanted.types, wanted.now)) ? db.write(() => claimDue(wanted), { isDurable: false }) : [],
    hasOpen: (types) => anyDue(types, Number.MAX_SAFE_INTEGER),
    get: (id) => db.read(() => select("WHERE id = ?", id)[0]),
    list: ({ status, type, after, limit }) =>
      db.read(() => {
        const tests = { "status = ?": status, "type = ?": type, "seq > (SELECT seq FROM items WHERE id = ?)": after };
        const given = Object.entries(tests).filter((test): test is [string, string] => test[1] !== undefined);
        const where = ["TRUE", ...given.map(([test]) => test)].join(" AND ");
        return select(`WHERE ${where} ORDER BY seq LIMIT ?`, ...given.map(([, value]) => value), limit);
      }),
    counts: () =>
      db.read(() => {
        const rows = db.all<{ status: string; n: number }>("SELECT status, count(*) AS n FROM items GROUP BY status");
        return Object.fromEntries(rows.map(({ status, n }) => [status, n]));
      }),
    replace: (seen, next) => db.write(() => release(next, "state", stateOf(seen))),
    async prune(completedBy) {
      const old =
        "SELECT seq FROM items WHERE status = 'completed' AND seq > ? AND updated_at <= ? ORDER BY seq LIMIT ?";
      // In batches, so that workers get the lock in between.
      for (let total = 0, after = 0; ; ) {
        const rows = await db.write(() =>
          db.all<{ seq: number }>(
            `DELETE FROM items WHERE seq IN (${old}) RETURNING seq`,
            after,
            completedBy,
            PRUNE_BATCH,
          ),
        );
        total += rows.length;
        if (rows.length < PRUNE_BATCH) return total;
        after = Math.max(...rows.map((row) => row.seq));
      }
    },
    close: async () => db.close(),
  };
}
