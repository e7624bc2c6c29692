import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { json, object, ref, serve, text, whole } from "./support/document.js";

const answers = (responses) => ({ "/a": { get: { responses } } });
const listOf = (items, more = {}) => ({ type: "array", items, ...more });
const ajv = addFormats(new Ajv2020({ strict: false, logger: false, validateSchema: false }));

async function expectValid(schema, schemas = {}, seeds = [1, 2, 3]) {
  const validate = ajv.compile({ allOf: [schema], components: { schemas } });
  const mock = await serve(answers({ 200: json(schema) }), { schemas });
  for (const seed of seeds) {
    mock.setScenario({ seed });
    mock.reset();
    const { status, data, headers } = await mock.send("GET /a");
    validate(data);
    expect([status, validate.errors, headers["x-evenkeel-warning"]], JSON.stringify(data)).toEqual([
      200,
      null,
      undefined,
    ]);
  }
}

describe("generated data", () => {
  const formats =
    "date date-time time duration email hostname uri uri-reference uuid ipv4 ipv6 byte json-pointer regex";
  const patterns = [
    "^[A-Z]{3}-\\d{4}$",
    "^(a|b)+\\1$",
    "^\\p{Lu}\\p{Ll}+$",
    "^[^a-z0-9]{2}$",
    "^[а-я]+$",
    "^(?=.*\\d)\\w{8}$",
  ];

  test.each([
    ...formats.split(" ").map((format) => ({ ...text, format })),
    ...patterns.map((pattern) => ({ ...text, pattern })),
    { ...text, pattern: "^[0-9a-f]+$", minLength: 64, maxLength: 64 },
    { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
    { type: "number", multipleOf: 0.01, minimum: 5 },
    { ...whole, maximum: -5, multipleOf: 7 },
    { ...text, enum: ["a", "b"], not: { const: "a" }, example: 7 },
    listOf({ enum: [1, 2, 3] }, { minItems: 3, uniqueItems: true }),
    { type: "array", prefixItems: [text, whole], items: false },
    listOf(whole, { contains: { minimum: 5000 } }),
    { type: "object", patternProperties: { "^x-\\d$": whole }, additionalProperties: false, minProperties: 2 },
    object({ a: text, b: text, c: text }, ["c"], { maxProperties: 1 }),
    object({ a: text, b: text }, [], { oneOf: [{ required: ["a"] }, { required: ["b"] }] }),
    { oneOf: [object({ a: text }), object({ b: text })] },
    { oneOf: [whole, { type: "number" }] },
    object({ a: text }, ["a"], { dependentRequired: { a: ["b"] } }),
    JSON.parse('{"type":"object","if":{"required":["a"]},"then":{"required":["b"]},"else":false}'),
  ])("is valid for %j", (schema) => expectValid(schema));

  test("circles end at an optional field, an empty array, a null or another branch", async () => {
    const schemas = {
      Folder: object({ folders: listOf(ref("Folder")), parent: { anyOf: [ref("Folder"), { type: "null" }] } }, [
        "folders",
        "parent",
      ]),
      Team: object({ lead: ref("Member"), members: listOf(ref("Member"), { minItems: 1 }) }, ["members"]),
      Member: object({ team: ref("Team") }),
      Sum: { oneOf: [object({ left: ref("Sum"), right: ref("Sum") }, ["left", "right"]), whole] },
    };
    for (const name of Object.keys(schemas)) await expectValid(ref(name), schemas);
  });

  test("is valid for composed schemas drawn at random", async () => {
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          fc.tuple(fc.integer(), fc.nat(50)).map(([minimum, more]) => ({ ...whole, minimum, maximum: minimum + more })),
          fc
            .tuple(fc.nat(30), fc.nat(9))
            .map(([minLength, more]) => ({ ...text, minLength, maxLength: minLength + more })),
          fc.constantFrom(...patterns).map((pattern) => ({ ...text, pattern, example: "" })),
        ),
        fc.tuple(tie("schema"), fc.nat(3)).map(([items, minItems]) => listOf(items, { minItems })),
        fc.tuple(tie("schema"), tie("schema")).map((anyOf) => ({ anyOf })),
        fc
          .tuple(tie("schema"), tie("schema"))
          .map(([a, b]) => ({ ...object({ a }, ["b"]), allOf: [object({ b }, ["a"])] })),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(schema, (one) => expectValid(one, {}, [1])),
      { seed: 1, numRuns: 60 },
    );
  });

  test("is plausible, has every branch's properties, keeps secrets out, and follows the seed", async () => {
    const Base = object({ email: text, password: { ...text, writeOnly: true } }, ["email", "password"]);
    const paths = answers({ 200: json({ ...object({ createdAt: text, next_cursor: text }), allOf: [ref("Base")] }) });
    const get = async (seed) => (await (await serve(paths, { schemas: { Base }, seed })).send("GET /a")).data;
    expect(await get(1)).toEqual({
      email: expect.stringMatching(/@example.com$/),
      createdAt: expect.stringMatching(/^202\d-/),
    });
    expect(await get(1)).toEqual(await get(1));
    expect(await get(1)).not.toEqual(await get(2));
  });

  test("a schema that no value satisfies gets a finite reply that says so", async () => {
    const Loop = object({ a: ref("Loop"), b: ref("Loop") }, ["a", "b"]);
    const { send } = await serve(answers({ 200: json(ref("Loop")) }), { schemas: { Loop } });
    expect((await send("GET /a")).headers["x-evenkeel-warning"]).toMatch(/breaks its schema/);
  });
});

describe("examples and preferences", () => {
  const Pet = object({ id: whole, name: text }, ["id", "name"]);
  const examples = { broken: { value: { id: "x", name: "Rex" } }, cat: { value: { id: 1, name: "Tom" } } };

  test("the first valid example is used, and an invalid one is mended", async () => {
    const get = async (more) => (await (await serve(answers({ 200: json(Pet, more) }))).send("GET /a")).data;
    expect(await get({ examples })).toEqual({ id: 1, name: "Tom" });
    expect(await get({ example: examples.broken.value })).toEqual({ id: expect.any(Number), name: "Rex" });
    expect(await get({ example: '{"id":2,"name":"Bo"}' })).toEqual({ id: 2, name: "Bo" });
  });

  test("Prefer picks a status, an example or fresh data", async () => {
    const gone = json(object({ why: text }), { examples: { gone: { value: { why: "sold" } } } });
    const { send } = await serve(answers({ 200: json(Pet, { examples }), 404: gone }));
    const prefer = (value) => send("GET /a", { headers: { prefer: value } });
    for (const wish of ["code=404", "example=gone", 'code=404, example="gone"']) {
      expect(await prefer(wish)).toMatchObject({ status: 404, data: { why: "sold" } });
    }
    expect((await send("GET /a?__code=404")).status).toBe(404);
    const broken = await prefer("example=broken");
    expect([broken.data.id, broken.headers["x-evenkeel-warning"]]).toEqual([
      "x",
      expect.stringContaining("id must be"),
    ]);
    expect((await prefer("dynamic=true")).data).not.toEqual((await prefer("dynamic=true")).data);
    expect((await prefer("return=minimal")).data.name).toBe("Tom");
    expect((await prefer("code=soon")).status).toBe(400);
    expect(JSON.stringify((await prefer("example=dog")).data)).toContain("It has: broken, cat, gone");
    expect(JSON.stringify((await prefer("code=418")).data)).toContain("declares no 418");
  });

  test("a status takes its exact response, then its range's, then the default", async () => {
    const says = (word) => json(text, { example: word });
    const { send } = await serve(
      answers({ "2XX": says("ok"), 502: says("exact"), "5XX": says("range"), default: says("rest") }),
    );
    expect(await send("GET /a")).toMatchObject({ status: 200, data: "ok" });
    for (const [status, data] of [
      [502, "exact"],
      [503, "range"],
      [429, "rest"],
    ]) {
      expect(await send("GET /a", { headers: { prefer: `code=${status}` } })).toMatchObject({ status, data });
    }
  });
});

test("Accept picks the media type", async () => {
  const schema = object({ id: { const: 1, xml: { attribute: true } }, name: { const: "<b>" } }, [], {
    xml: { name: "pet" },
  });
  const content = { "application/xml": { schema }, "text/csv": { schema, example: "id\n1" }, ...json(schema).content };
  const { send } = await serve(answers({ 200: { description: "", content } }));
  const accept = (value) => send("GET /a", { headers: { accept: value } });
  expect((await accept("*/*")).data).toEqual({ id: 1, name: "<b>" });
  expect((await accept("application/vnd.github+json")).data.id).toBe(1);
  expect((await accept("application/json;q=0.1, text/*")).data).toBe("id\n1");
  expect((await accept("application/xml")).data).toBe('<pet id="1"><name>&#60;b&#62;</name></pet>');
  expect((await accept("image/png")).status).toBe(406);
});

test("declared headers are sent, except those that would mislead a client", async () => {
  const headers = {
    "X-Count": { schema: { ...whole, minimum: 7, maximum: 7 }, example: "many" },
    "X-Note": { schema: text, example: "a\r\nSet-Cookie: b" },
    Location: { schema: text, example: "https://files.example.com/x?y" },
    Link: { schema: text, example: '<https://example.com/a?page=2>; rel="next"' },
    "X-RateLimit-Remaining": { schema: whole, example: 0 },
  };
  const { send, url } = await serve(answers({ 302: { description: "", headers } }));
  const reply = await send("GET /a");
  expect(reply).toMatchObject({
    status: 302,
    headers: { "x-count": "7", "x-note": "a Set-Cookie: b", location: `${url}/x?y` },
  });
  expect([reply.headers.link, reply.headers["x-ratelimit-remaining"]]).toEqual([undefined, undefined]);
});

describe("errors come in the document's own shape", () => {
  const message = "size must be integer.";
  const all = (properties) => object(properties, Object.keys(properties), { additionalProperties: false });

  test.each([
    [all({ code: whole, message: text }), { code: 422, message }],
    [
      all({ error: all({ type: { enum: ["api"] }, message: text, param: text }) }),
      { error: { type: "api", message, param: "size" } },
    ],
    [
      all({ detail: listOf(all({ loc: listOf(text), msg: text, type: text })) }),
      { detail: [{ loc: ["size"], msg: message, type: "type" }] },
    ],
    [
      all({ errors: listOf(all({ status: text, detail: text, source: all({ pointer: text }) })) }),
      { errors: [{ status: "422", detail: message, source: { pointer: "/size" } }] },
    ],
    [
      all({ message: text, errors: { type: "object", additionalProperties: listOf(text) } }),
      { message, errors: { size: [message] } },
    ],
    [
      all({ type: text, title: text, status: whole, detail: text }),
      { type: "about:blank", title: "Unprocessable Content", status: 422, detail: message },
    ],
    [{}, { message }],
    [object({ why: text, source: all({ card: text }) }), { why: message }],
    [all({ ok: { type: "boolean" }, error: text }), { ok: false, error: message }],
    [listOf(all({ message: text, errorCode: text })), [{ message, errorCode: "type" }]],
  ])("%#", async (schema, expected) => {
    const post = { requestBody: json(object({ size: whole })), responses: { 201: json(text), "4XX": json(schema) } };
    const { send } = await serve({ "/a": { post } });
    expect((await send("POST /a", { json: { size: "big" } })).data).toEqual(expected);
  });

  test("an undeclared status, an unknown path and a fault borrow the commonest shape", async () => {
    const paths = answers({
      200: json(text),
      400: json(ref("Oops")),
      403: json(ref("Oops")),
      409: json(all({ odd: text })),
    });
    const scenario = { faults: [{ sequence: [{ status: 503 }] }] };
    const { send } = await serve(paths, { schemas: { Oops: all({ status: whole, reason: text }) }, scenario });
    expect((await send("GET /a")).data).toEqual({ status: 503, reason: "Service unavailable." });
    expect((await send("GET /b")).data).toEqual({ status: 404, reason: "No operation has the path /b." });
  });
});

test.each([
  { format: "email", maxLength: 12 },
  { format: "email", minLength: 40 },
  { format: "email", minLength: 30, pattern: "^.+@.+$" },
  { format: "date-time", minLength: 24, maxLength: 24 },
  { format: "uuid", pattern: "^[0-9a-f-]{36}$" },
  { format: "uri", pattern: "^https://.{5,}" },
])("made text keeps its format within %j", async (schema) => {
  await expectValid({ type: "string", ...schema });
});
