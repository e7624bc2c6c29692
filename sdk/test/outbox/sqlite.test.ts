import { execFile } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { sqliteQueue } from "@evenkeel/sdk/sqlite";
import Database from "libsql";
import { expect, test, vi } from "vitest";
import { temporaryFolder } from "../../../test/support/command.js";
import { quickOutbox } from "./support.js";

const run = promisify(execFile);
const built = new URL("../../dist", import.meta.url);

function versionOne() {
  const file = join(temporaryFolder(), "outbox.db");
  copyFileSync(new URL("../fixtures/outbox-v1.db", import.meta.url), file);
  return file;
}

function execute(file: string, sql: string) {
  const database = new Database(file);
  database.exec(sql);
  database.close();
}

test("a version 1 file is read and worked", async () => {
  const send = vi.fn();
  const outbox = quickOutbox(sqliteQueue({ file: versionOne() }), { handlers: { order: { send } } });
  expect(await outbox.list()).toMatchObject([
    { status: "completed", key: "1001", payload: { number: 1001 }, result: { _id: "a1" } },
    { status: "failed", reason: "terminal", error: { kind: "validation", status: 422 } },
    { status: "unknown", inDoubt: true },
    { status: "working", attempts: 1 },
    { status: "queued", payload: { number: 1005 } },
  ]);
  expect(await outbox.add("order", {}, { key: "1001" })).toMatchObject({ status: "completed" });
  await outbox.drain();
  expect(send.mock.calls.map(([payload]) => payload)).toEqual([{ number: 1005 }]);
  expect(await outbox.counts()).toMatchObject({ completed: 2, failed: 1, unknown: 2 });
});

function foreignWithLog(file: string) {
  const other = new Database(`${file}.live`);
  other.exec("PRAGMA journal_mode = WAL; CREATE TABLE pets (name)");
  for (const suffix of ["", "-wal"]) copyFileSync(`${file}.live${suffix}`, file + suffix);
  other.close();
}

test.each([
  ["newer", (file) => execute(file, "PRAGMA user_version = 2"), "has format 2"],
  ["another program's", (file) => execute(file, "PRAGMA application_id = 0"), "is not an Evenkeel outbox"],
  ["another program's, with its log", foreignWithLog, "is not an Evenkeel outbox"],
  ["text", (file) => writeFileSync(file, "orders\n".repeat(50)), "is not an Evenkeel outbox"],
  ["one byte", (file) => writeFileSync(file, "\n"), "is not an Evenkeel outbox"],
  ["cut short", (file) => truncateSync(file, 10_000), "is damaged"],
  ["overwritten inside", (file) => writeFileSync(file, readFileSync(file).fill(7, 4096, 8192)), "is damaged"],
])("a file that is %s is refused untouched", (_, spoil, message) => {
  const file = versionOne();
  spoil(file);
  const before = readFileSync(file);
  expect(() => sqliteQueue({ file })).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a wrong path is named, and nothing is created", () => {
  const folder = temporaryFolder();
  expect(() => sqliteQueue({ file: folder })).toThrow("is not a file");
  expect(() => sqliteQueue({ file: join(folder, "no/outbox.db") })).toThrow("The folder of");
  expect(() => sqliteQueue({ file: join(folder, "outbox.db"), create: false })).toThrow("There is no outbox at");
  expect(existsSync(join(folder, "outbox.db"))).toBe(false);
});

test.skipIf(process.platform === "win32")("a disk with no room fails add clearly, and loses nothing", async () => {
  const file = join(temporaryFolder(), "outbox.db");
  const program = `
    import { createOutbox } from "${built}/outbox/index.js";
    import { sqliteQueue } from "${built}/sqlite/index.js";
    const outbox = createOutbox({ queue: sqliteQueue({ file: process.argv[1] }) });
    let added = 0;
    try { for (; added < 100; added++) await outbox.add("order", "x".repeat(50_000)); }
    catch ({ code, message }) { console.log(JSON.stringify({ added, code, message, listed: (await outbox.list()).length })); }`;
  const limited = [
    "-c",
    'ulimit -f 600; exec "$@"',
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    program,
    file,
  ];
  const { added, code, message, listed } = JSON.parse((await run("sh", limited)).stdout);
  expect({ code, listed }).toEqual({ code: "unavailable", listed: added });
  expect(message).toContain("the disk is full");
  expect(added).toBeGreaterThan(0);
  const outbox = quickOutbox(sqliteQueue({ file }));
  await outbox.add("order", "with room again");
  expect(await outbox.list()).toHaveLength(added + 1);
});

test("a store whose package is missing says what to install", async () => {
  const folder = temporaryFolder();
  cpSync(built, folder, { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const program = `
    import { sqliteQueue } from "${pathToFileURL(folder)}/sqlite/index.js";
    import { bullmqQueue } from "${pathToFileURL(folder)}/bullmq/index.js";
    for (const open of [sqliteQueue.bind(null, { file: ":memory:" }), bullmqQueue.bind(null, {})]) {
      try { open(); } catch (error) { console.log(error.message); }
    }`;
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", program], { env: {} });
  expect(stdout).toMatch(/npm install libsql\n.*npm install bullmq ioredis\n/);
});
