import fc from "fast-check";
import { expect, test } from "vitest";
import { FAULTS, lostReply, lostRequest, twin, weather } from "./support/celigo.js";

const PUT = "PUT /v1/*";
const id = "a".repeat(24);
const data = { accounts: { "*": { scripts: [{ _id: id, name: "Counter", content: "0", description: "" }] } } };
const increment = (script) => ({ ...script, content: String(Number(script.content) + 1) });
const read = (world) => world.run(world.other.scripts.get(id));

test.each(FAULTS)("an increment is applied once through %j", async (fault) => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [fault] }] });
  expect((await world.run(world.celigo.scripts.update(id, increment))).content).toBe("1");
  await world.clock.advance(5000);
  expect(world.applied(/^PUT/)).toHaveLength(1);
});

test("a write that lands after the look is recognised when the resend meets it", async () => {
  const sequence = [{ status: 504, when: "late", lateMs: 3000 }, { delayMs: 4000 }];
  const world = await twin({ data, faults: [{ match: PUT, sequence }] });
  expect((await world.run(world.celigo.scripts.update(id, increment))).content).toBe("1");
  expect(world.requests(/^PUT/).map(({ status }) => status)).toEqual([504, 409]);
});

test("it starts over after a rival, even if the change drops lastModified or edits in place", async () => {
  const world = await twin({
    data,
    faults: [{ match: PUT, sequence: [{ conflict: true, when: "after" }, lostReply] }],
  });
  const change = async (script) => Object.assign(script, increment(script), { lastModified: undefined });
  expect(await world.run(world.celigo.scripts.update(id, change))).toMatchObject({ content: "1", rivalEdits: 1 });
});

test("it serves a wait that comes with a conflict", async () => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [{ status: 409, retryAfter: 7 }] }] });
  await world.run(world.celigo.scripts.update(id, increment));
  const [, refused, next] = world.requests();
  expect(next.at - refused.at).toBeGreaterThanOrEqual(7000);
});

test("it gives up on a rival that always wins", async () => {
  const world = await twin({ data, faults: [{ match: PUT, fault: { conflict: true } }] });
  const error = await world.failure(world.celigo.scripts.update(id, increment));
  expect(error).toMatchObject({ kind: "conflict", status: 409, applied: "no", exhausted: true, attempts: 5 });
  expect(world.requests(/^PUT/)).toHaveLength(5);
});

test.each([lostReply, lostRequest])("after %j, a rival's edit of another field hides nothing", async (fault) => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [fault] }] });
  world.later(300, () => world.other.scripts.update(id, (script) => ({ ...script, description: "theirs" })));
  await world.run(world.celigo.scripts.update(id, increment));
  expect(await read(world)).toMatchObject({ content: "1", description: "theirs" });
});

test.each([
  ["built on it", increment, "2"],
  ["undid it", (script) => ({ ...script, content: "0" }), "0"],
])("after a lost reply, it says unknown where a rival %s", async (_, rival, content) => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [lostReply] }] });
  world.later(300, () => world.other.scripts.update(id, rival));
  expect(await world.failure(world.celigo.scripts.update(id, increment))).toMatchObject({ applied: "unknown" });
  expect((await read(world)).content).toBe(content);
});

test("once it has seen a rival at the same field, a matching value is no proof", async () => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [{ delayMs: 100 }, "pass", lostRequest] }] });
  for (const atMs of [50, 700]) world.later(atMs, () => world.other.scripts.update(id, increment));
  expect(await world.failure(world.celigo.scripts.update(id, increment))).toMatchObject({ applied: "unknown" });
  expect((await read(world)).content).toBe("2");
});

test.each([lostReply, lostRequest])("secrets, schedules and removals are settled after %j", async (fault) => {
  const world = await twin();
  const { celigo, run } = world;
  const ftp = { type: "sftp", hostURI: "files.example.com", username: "shop", password: "invalid" };
  const connection = await run(celigo.connections.create({ name: "Files", type: "ftp", ftp }));
  const flow = await run(celigo.flows.create({ name: "Sync", description: "old", schedule: "? 0 6 ? * *" }));
  world.stage({ match: PUT, sequence: [fault, "pass", fault] });
  await run(celigo.connections.update(connection._id, (old) => ({ ...old, ftp: { ...old.ftp, password: "new" } })));
  expect(await run(celigo.connections.ping(connection._id))).toEqual({ code: 200 });
  const next = await run(
    celigo.flows.update(flow._id, ({ description, ...old }) => ({ ...old, schedule: "? 0 7 ? * *" })),
  );
  expect([next.schedule, next.description]).toEqual(["? 5 7 ? * *", undefined]);
  expect(world.applied(/^PUT .*flows/)).toHaveLength(1);
});

test("a change that throws or returns nothing writes nothing, and does not hold up the next", async () => {
  const world = await twin({ data });
  const broken = () => Promise.reject(new RangeError("mine"));
  expect(await world.failure(world.celigo.scripts.update(id, broken))).toBeInstanceOf(RangeError);
  expect((await world.failure(world.celigo.scripts.update(id, () => {}))).message).toContain("the whole resource");
  expect((await world.run(world.celigo.scripts.update(id, increment))).content).toBe("1");
});

test("replace knows its own write when the resend is refused as stale", async () => {
  const world = await twin({ data, faults: [{ match: PUT, sequence: [lostReply] }] });
  const script = await read(world);
  expect((await world.run(world.celigo.scripts.replace(id, { ...script, name: "New" }))).name).toBe("New");
  expect((await world.failure(world.celigo.scripts.replace(id, script))).kind).toBe("conflict");
});

const stormy = (seed) =>
  twin({ seed, data, faults: weather(0.4, PUT, [...FAULTS, { conflict: true }]).concat(weather(0.2, "GET *")) });
const rivalEdits = (world) => world.requests().filter(({ rival }) => rival).length;

async function settle(world, updates) {
  const results = await world.run(Promise.allSettled(updates));
  await world.clock.advance(5000);
  world.stage();
  const script = await read(world);
  expect(script.rivalEdits ?? 0).toBe(rivalEdits(world));
  return { script, outcomes: results.map(({ reason }) => reason?.applied ?? "yes") };
}

test.each([
  ["one client", (world) => world.celigo, {}],
  ["many clients, with reconcile off", (world) => world.connect(), { reconcile: false }],
])("in any weather, increments by %s are each applied once, or not, as the call said", async (_, clientOf, options) => {
  const property = fc.asyncProperty(fc.nat(), fc.integer({ min: 2, max: 5 }), async (seed, count) => {
    const world = await stormy(seed);
    const update = (_, n) =>
      clientOf(world).scripts.update(id, increment, { ...options, headers: { "x-evenkeel-call": `${n}` } });
    const { script, outcomes } = await settle(world, Array.from({ length: count }, update));
    for (const [n, outcome] of outcomes.entries()) {
      const times = world.applied(/^PUT/).filter(({ call }) => call === `${n}`).length;
      expect({ yes: [1], no: [0], unknown: [0, 1] }[outcome]).toContain(times);
    }
    expect(Number(script.content)).toBe(world.applied(/^PUT/).length);
  });
  await fc.assert(property, { seed: 5, numRuns: 50 });
});

test("in any weather, what many clients append is there once, or not at all, as each call said", async () => {
  const seen = new Set();
  const property = fc.asyncProperty(
    fc.nat(),
    fc.array(fc.nat(3000), { minLength: 2, maxLength: 5 }),
    async (seed, starts) => {
      const world = await stormy(seed);
      const append = (n) => (script) => ({ ...script, description: `${script.description}<${n}>` });
      const updates = starts.map((atMs, n) => world.later(atMs, () => world.connect().scripts.update(id, append(n))));
      const { script, outcomes } = await settle(world, updates);
      for (const [n, outcome] of outcomes.entries()) {
        expect({ yes: [1], no: [0], unknown: [0, 1] }[outcome]).toContain(
          script.description.split(`<${n}>`).length - 1,
        );
        seen.add(outcome);
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
  expect([...seen]).toEqual(expect.arrayContaining(["yes", "unknown"]));
});
