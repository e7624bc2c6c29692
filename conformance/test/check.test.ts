import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "@evenkeel/conformance/check";
import { InputError } from "@evenkeel/spec/table";
import { expect, test, vi } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";
import { resultOf, violated } from "./support/journal.js";

const PRELUDE = `
const send = (method, path, headers, body) =>
  fetch(process.env.EVENKEEL_URL + path, {
    method,
    body,
    headers: { authorization: "Bearer t", "content-type": "application/json", ...headers },
  }).catch(() => {});
const create = (headers) => send("POST", "/v1/scripts", headers, '{"name":"a"}');`;

const script = (code) => [process.execPath, "--input-type=module", "-e", PRELUDE + code];
const first = (fault) => ({ faults: [{ sequence: [fault] }] });
const lostReply = first({ network: "reset", when: "after" });
const policy = { invariants: ["no-duplicate-write"] };

test("waits for a late write, which makes a duplicate after the command has ended", async () => {
  const scenario = first({ status: 504, when: "late", lateMs: 700 });
  const result = await check({ scenario, policy, command: script("await create(); await create();") });
  expect(violated(result)).toEqual(["no-duplicate-write"]);
});

test("judges every scope by itself, also what a reset or a deletion threw away", async () => {
  const command = script(`
    for (const [name, method, route] of [["reset", "POST", "reset"], ["gone", "DELETE", "scope"], ["kept", "GET", "health"]]) {
      const scope = { "x-evenkeel-scope": name };
      await create(scope); await create(scope);
      await send(method, "/__evenkeel/" + route, scope);
    }
    await create({ "x-evenkeel-scope": "reset" });
    await create();`);
  const result = await check({ scenario: lostReply, policy, command });
  const { violations, exercised } = resultOf(result, "no-duplicate-write");
  expect(violations.map(({ scope }) => scope)).toEqual(["reset", "gone", "kept"]);
  expect([exercised, result.requests, result.problems]).toEqual([5, 8, []]);
  expect(result.journals.map(({ label }) => label)).toEqual([
    "Scope reset",
    "Scope gone",
    "Scope kept",
    "Scope reset, part 2",
    "No scope",
  ]);
});

test("a scope in which no fault fired is no problem, unless that holds for all", async () => {
  const command = script('await send("GET", "/v1/flows", { "x-evenkeel-scope": "quiet" }); await create();');
  const faultOn = (match) => ({ faults: [{ ...lostReply.faults[0], match }] });
  expect(await check({ scenario: faultOn("POST *"), command })).toMatchObject({ ok: true, problems: [] });
  expect(await check({ scenario: faultOn("PUT *"), command })).toMatchObject({
    ok: false,
    problems: [{ kind: "no-fault" }],
  });
});

test.each([
  ["a command that failed", "await create(); process.exit(3);", {}, "exited with code 3"],
  ["a killed command", 'await create(); process.kill(process.pid, "SIGKILL");', { allowFailure: true }, "by SIGKILL"],
  ["a run with no request", "", {}, "No request reached"],
  ["a run that was refused", 'await fetch(process.env.EVENKEEL_URL + "/v1/flows");', {}, "was answered 401"],
  ["a journal that overflowed", 'await send("GET", "/v1"); await create();', { journalSize: 1 }, "dropped 1"],
])("%s never passes", async (_, code, options, cause) => {
  const { ok, problems } = await check({ scenario: lostReply, command: script(code), ...options });
  expect([ok, problems.map(({ message }) => message)]).toEqual([false, [expect.stringContaining(cause)]]);
});

test("allowFailure passes a client that is right to give up", async () => {
  const result = await check({
    scenario: lostReply,
    command: script("await create(); process.exit(3);"),
    allowFailure: true,
  });
  expect(result).toMatchObject({ ok: true, command: { exitCode: 3 } });
});

test("a command that hangs is stopped", async () => {
  const result = await check({ command: script("setInterval(() => {}, 1000)"), timeoutMs: 50, allowFailure: true });
  expect(result).toMatchObject({ ok: false, command: { signal: "SIGTERM" } });
  expect(result.problems[0].message).toContain("had not ended after 50 ms");
});

test.skipIf(!existsSync("/proc/self"))(
  "stopping reaches all that the command started, even if they ignore it",
  async () => {
    const file = join(temporaryFolder(), "pid");
    const stopper = new AbortController();
    const command = ["sh", "-c", 'trap "" TERM; sleep 100 & echo $! > "$0"; wait', file];
    const running = check({ command, signal: stopper.signal });
    await vi.waitFor(() => expect(readFileSync(file, "utf8")).toMatch(/\d\n/), 30_000);
    stopper.abort();
    expect((await running).command.signal).toBe("SIGKILL");
    const status = `/proc/${readFileSync(file, "utf8").trim()}/status`;
    await vi.waitFor(
      () => expect(!existsSync(status) || /zombie/.test(readFileSync(status, "utf8"))).toBe(true),
      30_000,
    );
  },
);

test("a command that cannot start is bad input", async () => {
  const file = join(temporaryFolder(), "client.js");
  writeFileSync(file, "");
  const causes = {
    "evenkeel-has-no-such-program": "no such program",
    "npm test --token=x": '"npm …"',
    [file]: "not executable",
  };
  for (const [program, cause] of Object.entries(causes)) {
    const error = await check({ command: [program] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(cause);
  }
});
