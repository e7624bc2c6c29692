import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { presets } from "@evenkeel/mock-server";
import { InputError } from "@evenkeel/spec/table";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";
import { glob, literal, overlap } from "../src/scenario/glob.js";
import { inMemory } from "./support/weather.js";

const rule = (fields: object) => ({ faults: [{ fault: { status: 500 }, ...fields }] });
const fault = (fields: object) => rule({ fault: fields });

test.each([
  [{ fualts: [] }, 'fualts is not a known key. Did you mean "faults"?'],
  [
    fault({ status: 429, retry_after: 2 }),
    'faults[0].fault.retry_after is not a known key. Did you mean "retryAfter"?',
  ],
  [
    fault({ network: "rest" }),
    /faults\[0\].fault.network must be one of reset, .*, not "rest". Did you mean "reset"\?/,
  ],
  [fault({ status: "500" }), 'faults[0].fault.status must be a whole number from 200 to 599, not "500".'],
  [fault({ headers: { a: "b\r\nc: d" } }), "faults[0].fault.headers.a must be one line of ASCII text"],
  [fault({ delayMs: [9, 1] }), "faults[0].fault.delayMs has its minimum above its maximum."],
  [fault({ when: "after" }), "faults[0].fault does nothing."],
  [fault({ delayMs: 1, when: "late" }), 'which needs "status" or "network"'],
  [{ faults: [{ status: 500 }] }, 'faults[0].status is not a known key. It belongs under "fault".'],
  [{ faults: null }, "not null. Write [] for none."],
  [{ sequence: [] }, 'sequence is not a known key. It belongs under "faults".'],
  [rule({ match: "GET /pets/:id/toys" }), "fits no operation"],
  [rule({ probability: 10 }), "faults[0].probability must be a number from 0 to 1, not 10."],
  [rule({ sequence: ["pass"] }), 'faults[0] needs either "fault" or "sequence"'],
  [{ faults: [{ sequence: ["pass", "pas"] }] }, /faults\[0\].sequence\[1\] must be .* Did you mean "pass"\?/],
  [rule({ match: "POST /pet" }), 'faults[0].match "POST /pet" fits no operation of Pets. Did you mean "POST /pets"?'],
  [rule({ match: ["addPet", "lisPets"] }), /faults\[0\].match\[1\] .* Did you mean "listPets"\?/],
  [rule({ match: "PATCH /v1/pets/*" }), "fits no operation"],
  [rule({ match: "GET /v2/*" }), "fits no operation"],
  [rule({ match: "PSOT *" }), 'unknown method. Did you mean "POST"?'],
  [{ limits: [{ type: "bucket" }] }, "limits[0].limit is required."],
  [{ limits: [{ type: "window", limit: 1, headers: "githb" }] }, 'Did you mean "github"?'],
  [{ limits: [{ type: "points", limit: 1, cost: 2 }] }, "limits[0].cost is above the limit"],
  [[], "it must be a map of keys"],
  ["flakey", 'There is no preset "flakey". Did you mean "flaky"?'],
])("%j is refused, and the scenario in force stays", async (scenario, message) => {
  const { mock, statuses } = await inMemory(fault({ status: 418 }));
  expect(() => mock.setScenario(scenario)).toThrow(message);
  expect(await statuses(1)).toEqual([418]);
});

test("a match may write a parameter as :id", async () => {
  const { call } = await inMemory(rule({ match: "GET /v1/pets/:id" }));
  expect([(await call("GET /v1/pets/7")).status, (await call("GET /v1/pets/mine")).status]).toEqual([500, 200]);
});

test("a scenario's file may be YAML or JSON, and a refusal names it", async () => {
  const folder = temporaryFolder();
  const files = {
    "a.yaml": "\ufefffaults:\r\n  - fault: { status: 418 }\r\n",
    "b.JSON": JSON.stringify(fault({ status: 418 })),
  };
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, name), text);
    expect(await (await inMemory(join(folder, name))).statuses(1)).toEqual([418]);
  }
  writeFileSync(join(folder, "a.yaml"), "sede: 1");
  await expect(inMemory(join(folder, "a.yaml"))).rejects.toThrow(/a\.yaml is refused: sede/);
});

test.each([
  ["flaky", "GET /v1/pets", { status: 503 }],
  ["rate-limited", "GET /v1/pets", { status: 429 }],
  ["brownout", "GET /v1/pets", { status: 503, retryAfterMs: 1000 }],
  ["outage", "GET /v1/pets", { status: 503, seq: 1 }],
  ["lost-replies", "PUT /v1/pets/1", { delivery: "lost", applied: true }],
  ["conflicts", "PUT /v1/pets/1", { status: 409, applied: false }],
])("the preset %s works on any document, and lets some requests through", async (name, line, trouble) => {
  const { call, clock, mock } = await inMemory(name);
  await clock.advance(7000);
  for (let count = 0; count < 40; count++) {
    await clock.run(call(line, { json: line.startsWith("PUT") ? { name: "Rex" } : undefined }).catch(() => {}));
    await clock.advance(150);
  }
  const entries = [trouble, { status: 200, delivery: "complete" }].map((entry) => expect.objectContaining(entry));
  expect(mock.journal().entries).toEqual(expect.arrayContaining(entries));
});

test("the preset celigo passes 1,000 calls at once, and 300 a second after that", async () => {
  const { statuses, clock } = await inMemory("celigo");
  expect((await statuses(1001)).indexOf(429)).toBe(1000);
  await clock.advance(100);
  expect((await statuses(31)).indexOf(429)).toBe(30);
});

test("any value is taken or refused plainly, and what is taken fits the published schema and runs", async () => {
  const schema = JSON.parse(readFileSync(new URL("../generated/scenario.schema.json", import.meta.url), "utf8"));
  const fitsSchema = new Ajv().compile(schema);
  expect(Object.values(presets).filter((preset) => !fitsSchema(preset))).toEqual([]);

  const { mock, call, clock } = await inMemory();
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(0, 1, 0.5, 503, [1, 2], "*", "after", "ietf", JSON.parse('{"__proto__":"x"}')),
  );
  const keysOf = (shape) => fc.constantFrom(...Object.keys(shape.properties), "__proto__", "constructor");
  const spoil = (base: object, shape) =>
    fc.dictionary(keysOf(shape), junk, { maxKeys: 1 }).map((extra) => ({ ...base, ...extra }));
  const { faults, limits } = schema.properties;
  const scenario = fc.oneof(
    spoil({ status: 503 }, faults.items.properties.fault).map(fault),
    spoil({}, faults.items).map(rule),
    spoil({ type: "points", limit: 5 }, limits.items).map((limit) => ({ limits: [limit] })),
    spoil({}, schema),
  );
  const property = fc.asyncProperty(scenario, async (value) => {
    try {
      mock.setScenario(value);
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    expect(fitsSchema(value)).toBe(true);
    expect(await (await clock.run(call())).text()).not.toContain("mock_failure");
  });
  await fc.assert(property, { seed: 3, numRuns: 1500 });
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("two patterns overlap just where some path fits both", () => {
  const pattern = fc.array(fc.constantFrom("a", "/", "*", "{x}"), { maxLength: 4 }).map((parts) => parts.join(""));
  const paths = Array.from({ length: 511 }, (_, index) =>
    (index + 1).toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "/"),
  );
  const fitting = (text: string) => {
    const expression = new RegExp(`^${text.replaceAll("*", ".*").replaceAll("{x}", "[^/]+")}$`);
    return paths.filter((path) => expression.test(path));
  };
  const property = fc.property(pattern, pattern, (left, right) => {
    expect(paths.filter((path) => overlap(glob(left), literal(path)))).toEqual(fitting(left));
    const theirs = new Set(fitting(right));
    expect(overlap(glob(left), glob(right))).toBe(fitting(left).some((path) => theirs.has(path)));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(overlap(glob(`${"*a".repeat(100)}b`), literal("a".repeat(2000)))).toBe(false);
});
