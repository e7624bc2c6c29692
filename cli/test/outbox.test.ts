import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeStores, doubtful, failure, queueAt, quickOutbox } from "../../sdk/test/outbox/support.js";
import { evenkeel, temporaryFolder } from "../../test/support/command.js";
import { runInProcess } from "./in-process.js";

describeStores((newPlace) => {
  test("an operator finds, understands and settles what stopped", async () => {
    const place = newPlace();
    const flags = "file" in place ? ["--file", place.file] : ["--redis", place.connection, "--name", place.name];
    const run = (...args: string[]) => runInProcess(["outbox", ...args, ...flags]);
    const errors = [failure({ kind: "validation", status: 422, message: "sku: \u001b[2Jis taken." }), doubtful()];
    const outbox = quickOutbox(queueAt(place), { handlers: { order: { send: (n) => Promise.reject(errors[n]) } } });
    const [failed, unknown] = await Promise.all([outbox.add("order", 0, { key: "1001" }), outbox.add("order", 1)]);
    await outbox.drain();

    const listed = await run("list", "--status", "failed", "--type", "order");
    expect(listed.stdout.split("\n").slice(1)).toEqual([
      expect.stringMatching(`^${failed.id} +order +1001 +failed +1 +terminal 422 validation$`),
      "",
    ]);
    const shown = await run("show", failed.id);
    expect(shown.stdout).toContain("sku: \\u001b[2Jis taken.");
    expect(shown.stdout).toContain(`evenkeel outbox retry ${failed.id}`);

    const retried = await run("retry", failed.id, unknown.id);
    expect(retried).toMatchObject({ code: 2, stdout: `${failed.id} is now queued.\n` });
    expect(retried.stderr).toMatch(/may have been applied.*--resend/);
    const resolved = await run("resolve", unknown.id, "--as", "completed", "--note", "It is there.", "--json");
    expect(JSON.parse(resolved.stdout)).toMatchObject([{ status: "completed", note: "It is there." }]);
    expect((await run("prune", "--older-than", "0s")).stdout).toBe("Pruned 1 completed item.\n");
    expect(await outbox.list()).toMatchObject([{ id: failed.id, status: "queued" }]);
  });
});

test("a mistyped path creates nothing, and an empty file stays empty", async () => {
  const cwd = temporaryFolder();
  const missing = await evenkeel(["outbox", "list", "--file", "outbx.db"], { cwd });
  expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining("There is no outbox at") });
  expect(readdirSync(cwd)).toEqual([]);
  writeFileSync(join(cwd, "empty.db"), "");
  const empty = await evenkeel(["outbox", "list", "--file", "empty.db"], { cwd });
  expect(empty).toMatchObject({ code: 2, stderr: expect.stringContaining("not an Evenkeel outbox") });
  expect([readFileSync(join(cwd, "empty.db")).length, existsSync(join(cwd, "empty.db-wal"))]).toEqual([0, false]);
});
