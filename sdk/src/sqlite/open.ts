import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type Libsql from "libsql";
import { newerFormat, OutboxError } from "../outbox/error.js";
import { loadPeer } from "../outbox/peer.js";
import { damaged, explainFailure, foreign } from "./failures.js";
import { APPLICATION_ID, FORMAT, SCHEMA } from "./format.js";

const LOCK_WAIT_MS = 5000;
/** Checking reads the whole file. In a larger one, damage shows when it is reached. */
const MAX_CHECKED_BYTES = 64 * 1024 * 1024;

const IDENTITY = `SELECT application_id, user_version, page_count * page_size, (SELECT count(*) FROM sqlite_schema)
  FROM pragma_application_id, pragma_user_version, pragma_page_count, pragma_page_size`;

const firstRow = (database: Libsql.Database, sql: string): unknown[] => database.prepare(sql).raw().all([])[0] as [];

/** Refuses what is neither blank nor a sound outbox, and writes nothing. */
function isBlank(database: Libsql.Database, file: string): boolean {
  const [application, format, bytes, objects] = firstRow(database, IDENTITY) as [number, number, number, number];
  if (application === 0 && format === 0 && objects === 0) return true;
  if (application !== APPLICATION_ID) throw foreign(file);
  if (format > FORMAT) throw newerFormat(file, format, FORMAT);
  const [verdict] = bytes > MAX_CHECKED_BYTES ? ["ok"] : firstRow(database, "PRAGMA quick_check(1)");
  if (verdict !== "ok") throw damaged(file, `${verdict}`.replace(/^\*.*\n/, ""));
  return false;
}

/** SQLite does not wait for the lock that this needs, and several workers may start at once. */
function useWriteAheadLog(database: Libsql.Database): void {
  for (const giveUpAt = Date.now() + LOCK_WAIT_MS; ; ) {
    try {
      database.exec("PRAGMA journal_mode = WAL");
      return;
    } catch (error) {
      if (!/^SQLITE_BUSY/.test(Object(error).code) || Date.now() > giveUpAt) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function checkPath(path: string, create: boolean): void {
  const refuse = (problem: string): never => {
    throw new OutboxError("unusable", `${problem}. Check the path.`);
  };
  if (!existsSync(dirname(path))) refuse(`The folder of ${path} does not exist`);
  if (!existsSync(path)) create || refuse(`There is no outbox at ${path}`);
  else if (!statSync(path).isFile()) refuse(`${path} is not a file`);
  // SQLite takes a file of one byte for a blank one.
  else if (statSync(path).size === 1) throw foreign(path);
}

export function openDatabase(file: string, create: boolean): Libsql.Database {
  const Database = loadPeer<typeof Libsql>("libsql", "libsql");
  // An absolute path, since libsql takes some names for the address of a server.
  const path = file === ":memory:" ? file : resolve(file);
  if (file !== ":memory:") checkPath(path, create);
  let database: Libsql.Database | undefined;
  const connect = (address: string): Libsql.Database => {
    database?.close();
    database = new Database(address);
    database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
    return database;
  };
  try {
    // A connection that may write folds a leftover log into the file when it closes, even into a file that we refuse.
    const hasLog = existsSync(`${path}-wal`) && existsSync(path);
    const inspector = connect(hasLog ? `${pathToFileURL(path)}?mode=ro` : path);
    const mustCreate = isBlank(inspector, file);
    if (mustCreate && !create) throw foreign(file);
    const writer = hasLog ? connect(path) : inspector;
    useWriteAheadLog(writer);
    if (mustCreate) {
      writer.exec("BEGIN IMMEDIATE");
      writer.exec(isBlank(writer, file) ? `${SCHEMA} COMMIT` : "COMMIT");
    }
    return writer;
  } catch (error) {
    if (database?.inTransaction) database.exec("ROLLBACK");
    database?.close();
    throw explainFailure(error, file);
  }
}
