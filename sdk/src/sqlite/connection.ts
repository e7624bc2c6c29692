import { setImmediate } from "node:timers";
import type Libsql from "libsql";
import { OutboxError } from "../outbox/error.js";
import { explainFailure } from "./failures.js";
import { openDatabase } from "./open.js";

/** libsql ends the process when it is given a boolean, so nothing else may reach it. */
export type Value = string | number | null;

interface Write {
  work(): unknown;
  isDurable: boolean;
  resolve(value: never): void;
  reject(error: unknown): void;
}

/** The one place that touches libsql. The writes of one turn of the event loop share a transaction, and so an fsync. */
export class Connection {
  readonly #file: string;
  readonly #database: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();
  #writes: Write[] = [];
  /** Set once it is closed or found damaged. */
  #refusal: OutboxError | undefined;

  constructor(file: string, create: boolean) {
    this.#file = file;
    this.#database = openDatabase(file, create);
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...values: Value[]): number {
    return this.#prepared(sql).run(values).changes;
  }

  async read<Result>(work: () => Result): Promise<Result> {
    if (this.#refusal) throw this.#refusal;
    try {
      return work();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Resolves after the commit. A write that is not durable survives a crash, but perhaps not a power cut. */
  write<Result>(work: () => Result, { isDurable = true } = {}): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#writes.push({ work, isDurable, resolve, reject }) === 1) setImmediate(() => this.#commit());
    });
  }

  close(): void {
    this.#commit();
    const isSound = !this.#refusal;
    this.#refusal = new OutboxError("unusable", `The outbox in ${this.#file} is closed.`);
    this.#statements.clear();
    try {
      // libsql lets go of the file only at the next garbage collection: make it whole now.
      if (isSound) this.#database.exec("PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // The log still holds everything, and the next opening reads it.
    }
    if (this.#database.open) this.#database.close();
  }

  #commit(): void {
    const writes = this.#writes;
    if (writes.length === 0) return;
    this.#writes = [];
    try {
      if (this.#refusal) throw this.#refusal;
      const synchronous = writes.some((write) => write.isDurable) ? "FULL" : "NORMAL";
      this.#database.exec(`PRAGMA synchronous = ${synchronous}; BEGIN IMMEDIATE`);
      const results = writes.map((write) => write.work());
      this.#database.exec("COMMIT");
      for (const [index, write] of writes.entries()) write.resolve(results[index] as never);
    } catch (error) {
      const failure = this.#explain(error);
      for (const write of writes) write.reject(failure);
      // After some failures, such as a full disk, SQLite has rolled back by itself.
      if (this.#database.open && this.#database.inTransaction) this.#database.exec("ROLLBACK");
    }
  }

  #explain(error: unknown): OutboxError {
    const failure = explainFailure(error, this.#file);
    if (failure.code === "unusable") this.#refusal ??= failure;
    return failure;
  }

  #prepared(sql: string): Libsql.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
