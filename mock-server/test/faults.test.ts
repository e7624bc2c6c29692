import { describe, expect, test } from "vitest";
import { inMemory } from "./support/weather.js";

const rex = { json: { name: "Rex" } };
const always = (fault) => ({ faults: [{ fault }] });

describe("triggers", () => {
  test("a sequence takes one step for each matching request, then no more", async () => {
    const { statuses } = await inMemory({
      faults: [{ match: "listPets", sequence: [{ status: 500 }, "pass", { status: 503 }] }],
    });
    expect(await statuses(1, "GET /v1/pets/1")).toEqual([200]);
    expect(await statuses(5)).toEqual([500, 200, 503, 200, 200]);
  });

  test("the first rule that fires wins, and the journal names it", async () => {
    const faults = [
      { every: 3, fault: { status: 500 } },
      { sequence: [{ status: 501 }, { status: 502 }, { status: 503 }] },
    ];
    const { statuses, mock } = await inMemory({ faults });
    expect(await statuses(6)).toEqual([501, 502, 500, 503, 200, 500]);
    expect(mock.journal().entries.map(({ rule }) => rule?.at(-2))).toEqual(["1", "1", "0", "1", undefined, "0"]);
  });

  test.each([
    [{}, [200, 503, 503, 200, 200, 200]],
    [{ periodMs: 400 }, [200, 503, 503, 200, 200, 503]],
  ])("between includes its start and not its end, with %j", async (extra, expected) => {
    const { call, clock } = await inMemory({ faults: [{ between: [100, 300], ...extra, fault: { status: 503 } }] });
    for (const status of expected) {
      expect((await call()).status).toBe(status);
      await clock.advance(100);
    }
  });

  test("a seed replays a run, also after a reset, and another seed gives another", async () => {
    const faults = [{ probability: 0.3, fault: { status: 500 } }];
    const { statuses, mock } = await inMemory({ seed: 7, faults });
    const run = await statuses(400);
    expect(run.filter((status) => status === 500).length / 400).toBeCloseTo(0.3, 1);
    mock.reset();
    expect(await statuses(50)).toEqual(run.slice(0, 50));
    expect(await (await inMemory({ seed: 1, faults }, { seed: 7 })).statuses(50)).toEqual(run.slice(0, 50));
    expect(await (await inMemory({ seed: 8, faults })).statuses(50)).not.toEqual(run.slice(0, 50));
  });

  test.each([
    ["GET /v1/pets", [0]],
    ["get /pets", [0]],
    ["/pets", [0, 3]],
    ["GET /pets/{petId}", [1]],
    ["GET /v1/pets/7", [1]],
    ["GET /pets/7", [1]],
    ["GET /pets/8", []],
    ["GET /v1/pets/*", [1, 2]],
    ["GET /v1/*", [0, 1, 2]],
    ["POST *", [3]],
    ["*", [0, 1, 2, 3]],
    ["*Pet", [1, 2, 3]],
    [
      ["myPet", "POST /pets"],
      [2, 3],
    ],
  ])("match %j", async (match, expected) => {
    const { call } = await inMemory({ faults: [{ match, fault: { status: 503 } }] });
    const lines = ["GET /v1/pets?x=1", "GET /v1/pets/7", "GET /v1/pets/mine", "POST /v1/pets"];
    const replies = await Promise.all(lines.map((line) => call(line)));
    expect(replies.flatMap(({ status }, index) => (status === 503 ? [index] : []))).toEqual(expected);
  });
});

describe("timing", () => {
  test.each([
    ["before", 700],
    ["after", 0],
  ])("a delay %s the write", async (when, appliedAfterMs) => {
    const { call, clock, last } = await inMemory(always({ delayMs: 700, when }));
    const at = clock.now();
    expect((await clock.run(call("POST /v1/pets", rex))).status).toBe(201);
    expect(last()).toMatchObject({ at, appliedAt: at + appliedAfterMs, endedAt: at + 700 });
  });

  test("a range of delays is drawn from, within its ends", async () => {
    const { statuses, clock, mock } = await inMemory(always({ delayMs: [100, 200] }));
    await clock.run(statuses(30));
    const delays = mock.journal().entries.map(({ at, endedAt }) => endedAt - at);
    expect(delays.filter((delayMs) => delayMs < 100 || delayMs > 200)).toEqual([]);
    expect(new Set(delays).size).toBeGreaterThan(15);
  });

  test("a late write cannot be seen until it lands, and a reset cancels it", async () => {
    const faults = [{ match: "POST *", fault: { status: 504, when: "late", lateMs: 800 } }];
    const { call, clock, mock } = await inMemory({ faults }, { spec: undefined });
    const list = async () => (await call("GET /v1/scripts", { token: "t" })).text();
    expect((await call("POST /v1/scripts", { ...rex, token: "t" })).status).toBe(504);
    await clock.advance(799);
    expect(await list()).not.toContain("Rex");
    await clock.advance(1);
    expect(await list()).toContain("Rex");
    expect(mock.journal().entries[0]).toMatchObject({
      applied: true,
      appliedAt: clock.now(),
      effect: { kind: "create" },
    });

    await call("POST /v1/scripts", { ...rex, token: "t" });
    mock.reset();
    await clock.advance(1000);
    expect(await list()).not.toContain("Rex");
  });

  test("an invalid write is not applied by a fault that comes after it", async () => {
    const { call, last } = await inMemory(always({ status: 500, when: "after" }));
    expect((await call("POST /v1/pets", { json: { name: 5 } })).status).toBe(500);
    expect(last().applied).toBe(false);
  });

  test("a conflict is true: the resource has changed, and the write has not been applied", async () => {
    const { call, last } = await inMemory(
      { faults: [{ match: "PUT *", sequence: [{ conflict: true }] }] },
      { spec: undefined },
    );
    const script = await (await call("POST /v1/scripts", { ...rex, token: "t" })).json();
    const path = `/v1/scripts/${script._id}`;
    const put = () => call(`PUT ${path}`, { json: { ...script, name: "Mine" }, token: "t" });
    expect((await put()).status).toBe(409);
    expect(last()).toMatchObject({ applied: false, rival: { resource: path, version: 2 } });
    expect((await put()).status).toBe(409);
    expect(await (await call(`GET ${path}`, { token: "t" })).json()).toMatchObject({ name: "Rex" });
  });

  test.each(["disconnect", "reset", "close"])(
    "%s cancels 40 one-hour delays, which hold up nobody else",
    async (how) => {
      const { call, clock, mock } = await inMemory({ faults: [{ match: "addPet", fault: { delayMs: 3_600_000 } }] });
      const controllers = Array.from({ length: 40 }, () => new AbortController());
      const held = Promise.allSettled(controllers.map(({ signal }) => call("POST /v1/pets", { ...rex, signal })));
      await clock.advance(1);
      expect([clock.pending(), (await call()).status]).toEqual([40, 200]);
      if (how === "disconnect") for (const controller of controllers) controller.abort();
      else await mock[how]();
      expect((await held).filter(({ status }) => status === "rejected")).toHaveLength(40);
      expect(clock.pending()).toBe(0);
      expect(mock.journal().entries.filter(({ applied }) => applied)).toEqual([]);
    },
  );
});

describe("replies", () => {
  test.each([
    [{ status: 502, body: "<h1>Down</h1>" }, 502, "text/html; charset=utf-8", "<h1>Down</h1>"],
    [{ status: 400, body: { oops: 1 } }, 400, "application/json", '{"oops":1}'],
    [
      { body: "{", headers: { "Content-Type": "application/json", "Content-Length": 99 } },
      200,
      "application/json",
      "{",
    ],
    [{ status: 204, body: "x" }, 204, "text/plain; charset=utf-8", ""],
  ])("%j", async (fault, status, type, text) => {
    const response = await (await inMemory(always(fault))).call();
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
      status,
      type,
      text,
    ]);
  });

  test("Date comes from the mock's clock, with the scenario's skew", async () => {
    const limits = [{ type: "window", limit: 1, intervalMs: 10_000, headers: "x-ratelimit" }];
    const { call, clock, last } = await inMemory({ clockSkewMs: -40_000, limits });
    const { headers } = await call();
    expect(headers.get("date")).toBe("Thu, 31 Dec 2026 23:59:20 GMT");
    expect(Number(headers.get("x-ratelimit-reset")) * 1000).toBe(clock.now() - 30_000);
    expect(last().quotas[0].resetAt).toBe(clock.now() + 10_000);
  });

  test("a closed mock refuses connections", async () => {
    const { call, mock } = await inMemory();
    await mock.close();
    await expect(call()).rejects.toMatchObject({ cause: { code: "ECONNREFUSED" } });
  });
});
