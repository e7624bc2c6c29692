import { judge } from "@evenkeel/conformance";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FAULTS, lostReply, lostRequest, twin, weather } from "./support/celigo.js";

const POST = "POST /v1/scripts";
const connection = {
  name: "Shop",
  type: "http",
  http: {
    baseURI: "https://shop.example.com",
    mediaType: "json",
    auth: { type: "basic", basic: { username: "shop", password: "hunter2" } },
  },
};
const createdIds = (world, pattern) => world.applied(pattern).map(({ effect }) => effect.resource.split("/").at(-1));

describe("create", () => {
  test.each(FAULTS)("makes exactly one through %j, beside an identical one from the same moment", async (fault) => {
    const world = await twin();
    const body = { name: "Tidy", content: "x" };
    await world.run(world.other.scripts.create(body));
    world.stage({ match: POST, sequence: [fault] });
    const made = await world.run(world.celigo.scripts.create(body));
    await world.clock.advance(5000);
    expect(createdIds(world, /^POST/)).toEqual([expect.any(String), made._id]);
    expect(made.content).toBe("x");
  });

  test("does not take another account's list for its own, where a header names the account", async () => {
    const world = await twin();
    const body = { name: "Tidy" };
    const inScope = { headers: { "x-evenkeel-scope": "other" } };
    const earlier = await world.run(world.other.scripts.create(body));
    world.stage({ match: POST, sequence: [lostRequest] });
    const { create } = world.celigo.scripts;
    const [, made] = await world.run(Promise.all([create({ name: "Else" }, inScope), create(body)]));
    expect(createdIds(world, /^POST/)).toEqual([earlier._id, made._id]);
  });

  test("knows its write although the server masks, adds and moves what it said", async () => {
    const world = await twin({ faults: [{ match: "POST /v1/*", fault: lostReply }] });
    const made = await world.run(world.celigo.connections.create(connection));
    expect(made.http.auth.basic.password).toBe("******");
    const flow = { name: "Nightly", schedule: "? 0 6 ? * *", _id: "0".repeat(24), logging: { mode: "debug" } };
    expect((await world.run(world.celigo.flows.create(flow))).schedule).toBe("? 5 6 ? * *");
    expect(world.requests(/^POST/)).toHaveLength(2);
  });

  test.each([-86_400_000, 86_400_000])("does not depend on clocks that are %i ms apart", async (skewMs) => {
    const world = await twin({ clockSkewMs: skewMs / 2 });
    const celigo = world.connect({ clock: { after: world.clock.after, now: () => world.clock.now() - skewMs } });
    await world.run(world.other.scripts.create({ name: "a" }));
    world.stage({ match: POST, sequence: [lostRequest, lostReply] });
    const made = await world.run(celigo.scripts.create({ name: "a" }));
    expect(createdIds(world, /^POST/)).toEqual([expect.any(String), made._id]);
  });

  test.each([lostRequest, lostReply])("passes over an older owner of its externalId after %j", async (fault) => {
    const world = await twin();
    const body = { ...connection, externalId: "shop" };
    await world.run(world.other.connections.create(body));
    world.stage({ match: "POST /v1/connections", sequence: [fault] });
    const made = await world.run(world.celigo.connections.create(body));
    expect(createdIds(world, /^POST/)).toEqual([expect.any(String), made._id]);
  });

  test("tells its write by externalId from another process's that is otherwise the same", async () => {
    const world = await twin({ faults: [{ match: "POST /v1/connections", sequence: [lostRequest] }] });
    const theirs = world.later(300, () => world.other.connections.create({ ...connection, externalId: "theirs" }));
    const ours = await world.run(world.celigo.connections.create({ ...connection, externalId: "ours" }));
    expect([ours.externalId, (await theirs).externalId]).toEqual(["ours", "theirs"]);
    expect(world.applied(/^POST/)).toHaveLength(2);
  });

  test.each([
    ["two identical ones are new", lostReply, { name: "a" }],
    ["a new one has its name and other content", lostRequest, { name: "a", content: "theirs" }],
  ])("says unknown where %s", async (_, fault, rival) => {
    const world = await twin({ faults: [{ match: POST, sequence: [fault] }] });
    world.later(300, () => world.other.scripts.create(rival));
    const error = await world.failure(world.celigo.scripts.create({ name: "a" }));
    expect(error).toMatchObject({ applied: "unknown", attempts: 1 });
    expect(error.message).toContain(createdIds(world, /^POST/).at(-1));
  });

  test.each([
    ["the look fails", ["pass", ...Array(5).fill({ status: 500 })]],
    ["it could not see what was there before", Array(5).fill({ status: 500 })],
  ])("says unknown, and does not resend, where %s", async (_, sequence) => {
    const world = await twin();
    world.stage({ match: POST, sequence: [lostReply] }, { match: "GET /v1/scripts", sequence });
    expect(await world.failure(world.celigo.scripts.create({ name: "a" }))).toMatchObject({ applied: "unknown" });
    expect(world.requests(/^POST/)).toHaveLength(1);
  });

  test("sends nothing more while a wait that its first read was given lasts", async () => {
    const world = await twin({ faults: [{ sequence: [{ status: 503, retryAfter: 150 }] }] });
    const error = await world.failure(world.celigo.scripts.create({ name: "a" }));
    expect(error).toMatchObject({ applied: "no", retryAfterMs: 150_000 });
    expect(world.requests()).toHaveLength(1);
  });

  test("serves a wait that is too long for its first read but fits the call", async () => {
    const world = await twin({ faults: [{ sequence: [{ status: 503, retryAfter: 5 }] }] });
    const created = await world.run(world.celigo.scripts.create({ name: "a" }, { timeout: { totalMs: 8000 } }));
    expect(created.name).toBe("a");
    const [read, write] = world.requests();
    expect(write.at - read.at).toBe(5000);
  });

  test("does not take the late write of an aborted call for its own", async () => {
    const world = await twin({ faults: [{ match: POST, sequence: [{ status: 504, when: "late" }, lostRequest] }] });
    const controller = new AbortController();
    world.later(100, () => controller.abort());
    const first = await world.failure(world.celigo.scripts.create({ name: "a" }, { signal: controller.signal }));
    expect(first).toMatchObject({ kind: "aborted", applied: "unknown" });
    const second = await world.run(world.celigo.scripts.create({ name: "a" }));
    expect(createdIds(world, /^POST/)).toEqual([expect.any(String), second._id]);
  });

  test("one call's abort does not blind the calls that shared its read", async () => {
    const world = await twin();
    world.stage({ match: "GET /v1/scripts", sequence: [{ delayMs: 500 }] }, { match: POST, sequence: [lostReply] });
    const controller = new AbortController();
    world.later(100, () => controller.abort());
    const first = world.celigo.scripts.create({ name: "a" }, { signal: controller.signal }).catch((error) => error);
    expect((await world.run(world.celigo.scripts.create({ name: "b" }))).name).toBe("b");
    expect(await first).toMatchObject({ kind: "aborted", applied: "no" });
  });

  test("with reconcile off it sends one request, and a doubt stays one", async () => {
    const world = await twin({ faults: [{ match: POST, sequence: [lostReply] }] });
    const error = await world.failure(world.celigo.scripts.create({ name: "a" }, { reconcile: false }));
    expect(error.applied).toBe("unknown");
    expect(world.requests()).toHaveLength(1);
  });

  test("keeps to one deadline, its reads included", async () => {
    const world = await twin({ faults: [{ fault: { network: "hang" } }] });
    const startedAt = world.clock.now();
    const error = await world.failure(world.celigo.scripts.create({ name: "a" }, { timeout: { totalMs: 4000 } }));
    expect(error).toMatchObject({ kind: "timeout", applied: "unknown" });
    expect(world.clock.now() - startedAt).toBeLessThanOrEqual(4000);
  });

  test("creates at once share a read, and a long list is not read again from its start", async () => {
    const world = await twin();
    await world.run(Promise.all(Array.from({ length: 150 }, (_, n) => world.celigo.scripts.create({ name: `s${n}` }))));
    expect(world.requests(/^GET/).length).toBeLessThanOrEqual(2);
    await world.run(world.celigo.scripts.create({ name: "next" }));
    await world.run(world.other.scripts.create({ name: "last" }, { reconcile: false }));
    const before = world.requests().length;
    world.stage({ match: POST, sequence: [lostRequest] });
    const made = await world.run(world.celigo.scripts.create({ name: "last" }));
    expect(world.requests()[before].url).toContain("after=");
    expect(createdIds(world, /^POST/).indexOf(made._id)).toBe(152);

    // What it has read is wrong after a reset, which must not lead to a duplicate.
    world.mock.reset();
    world.stage({ match: POST, sequence: [lostReply] });
    await world.run(world.celigo.scripts.create({ name: "again" }).catch(() => {}));
    expect(world.applied(/^POST/)).toHaveLength(1);
  });

  test("in any weather, each success is a resource of its own, and none is made twice or denied", async () => {
    const bodies = fc.array(fc.record({ name: fc.constantFrom("a", "b"), content: fc.constantFrom("x", "y") }), {
      minLength: 2,
      maxLength: 5,
    });
    let reconciled = 0;
    const property = fc.asyncProperty(fc.nat(), bodies, async (seed, all) => {
      const world = await twin({ seed, data: { accounts: { "*": { scripts: all } } }, faults: weather(0.45) });
      const create = (body, n) => world.celigo.scripts.create(body, { headers: { "x-evenkeel-call": `${n}` } });
      const results = await world.run(Promise.allSettled(all.map(create)));
      await world.clock.advance(5000);
      for (const [n, { value, reason }] of results.entries()) {
        const own = world.applied(/^POST/).filter(({ call }) => call === `${n}`);
        if (value) expect(own.map(({ effect }) => effect.resource)).toEqual([`/v1/scripts/${value._id}`]);
        else expect(own.length).toBeLessThanOrEqual(reason.applied === "no" ? 0 : 1);
        if (value && own[0].fault) reconciled++;
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 80 });
    expect(reconciled).toBeGreaterThan(30);
  });
});

describe("flows.run", () => {
  const RUN = "POST /v1/flows/*/run";
  async function withFlow(scenario) {
    const world = await twin(scenario);
    const { _id } = await world.run(world.celigo.flows.create({ name: "Sync" }));
    return { ...world, id: _id };
  }

  test.each(FAULTS)("starts exactly one run through %j, just after another has ended", async (fault) => {
    const world = await withFlow();
    await world.run(world.other.flows.runAndWait(world.id));
    world.stage({ match: RUN, sequence: [fault] });
    const { _jobId } = await world.run(world.celigo.flows.run(world.id));
    await world.clock.advance(5000);
    expect(createdIds(world, /run$/)).toEqual([expect.any(String), _jobId]);
  });

  test("knows its own late run when the resend meets it", async () => {
    const world = await withFlow({ data: { runs: [{ runningMs: 60_000 }] } });
    world.stage({ match: RUN, sequence: [{ status: 504, when: "late", lateMs: 3000 }, { delayMs: 4000 }] });
    const { _jobId } = await world.run(world.celigo.flows.run(world.id));
    expect(world.requests(/run$/).at(-1).status).toBe(409);
    expect(createdIds(world, /run$/)).toEqual([_jobId]);
  });

  test("never takes a run that was under way for its own", async () => {
    const world = await withFlow({ data: { runs: [{ runningMs: 60_000 }] } });
    await world.run(world.other.flows.run(world.id));
    const refused = await world.failure(world.celigo.flows.run(world.id));
    expect(refused).toMatchObject({ kind: "conflict", applied: "no", errors: [{ code: "job_already_queued" }] });
    world.stage({ match: RUN, sequence: [lostReply] });
    expect(await world.failure(world.celigo.flows.run(world.id))).toMatchObject({ kind: "conflict" });
  });

  test("says unknown where the only new run was started by another flow", async () => {
    const world = await withFlow();
    const first = await world.run(world.celigo.flows.create({ name: "First", _runNextFlowIds: [world.id] }));
    await world.run(world.celigo.flows.run(first._id));
    await world.clock.advance(900);
    world.stage({ match: RUN, sequence: [lostRequest] });
    expect(await world.failure(world.celigo.flows.run(world.id))).toMatchObject({ applied: "unknown", attempts: 1 });
  });
});

test("with one request in five faulty, a whole integration is built and run exactly once, over 50 seeds", async () => {
  let lostWrites = 0;
  for (let seed = 1; seed <= 50; seed++) {
    const { celigo, run, applied, mock, clock } = await twin({ seed, faults: weather(0.2) });
    const build = async () => {
      const { _id: _connectionId } = await celigo.connections.create(connection);
      const source = await celigo.exports.create({ name: "Orders out", _connectionId });
      const target = await celigo.imports.create({ name: "Orders in", _connectionId });
      const flow = await celigo.flows.create({
        name: "Orders",
        pageGenerators: [{ _exportId: source._id }],
        pageProcessors: [{ type: "import", _importId: target._id }],
      });
      return celigo.flows.runAndWait(flow._id);
    };
    expect((await run(build())).outcome, `seed ${seed}`).toBe("success");
    await clock.advance(5000);
    const made = applied(/./).map(({ effect }) => effect.resource.split("/")[2]);
    expect(made, `seed ${seed}`).toEqual(["connections", "exports", "imports", "flows", "jobs"]);
    const { invariants } = judge(mock.journal());
    const broken = invariants.filter(({ name, status }) => status === "violated" && /retry-after|duplicate/.test(name));
    expect(broken, `seed ${seed}`).toEqual([]);
    lostWrites += applied(/./).filter(({ fault }) => fault).length;
  }
  expect(lostWrites).toBeGreaterThan(20);
});
