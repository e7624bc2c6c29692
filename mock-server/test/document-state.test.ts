import { createVirtualClock } from "@evenkeel/conformance";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { json, noContent, object, ref, serve, text, whole } from "./support/document.js";

const Pet = object(
  {
    id: { ...whole, readOnly: true },
    name: text,
    tags: { type: "array", items: text },
    secret: { ...text, writeOnly: true },
    status: { enum: ["new", "sold"], default: "new" },
    updated_at: { ...text, format: "date-time", readOnly: true },
  },
  ["id", "name"],
);
const one = { responses: { 200: json(ref("Pet")) } };
const page = object({ total: whole, has_more: { type: "boolean" }, data: { type: "array", items: ref("Pet") } });
const paths = {
  "/shops/{shop}/pets": {
    get: {
      parameters: ["page", "per_page"].map((name) => ({ name, in: "query", schema: whole })),
      responses: { 200: json(page) },
    },
    post: {
      parameters: [{ name: "Idempotency-Key", in: "header", schema: { ...text, pattern: "^\\w+$" } }],
      requestBody: json(ref("Pet")),
      responses: { 201: json(ref("Pet")) },
    },
  },
  "/shops/{shop}/pets/{petId}": {
    get: one,
    put: { requestBody: json(ref("Pet")), ...one },
    patch: { requestBody: json({}), ...one },
    delete: noContent,
  },
  "/health": { get: { responses: { 200: json(text, { example: "fine" }) } } },
};
const shop = (options = {}) => serve(paths, { schemas: { Pet }, stateful: true, ...options });
const names = async (send, query = "") => (await send(`GET /shops/a/pets${query}`)).data.data.map(({ name }) => name);

describe("stateful", () => {
  test("what is created can be read, listed, changed and deleted, and the journal has each effect", async () => {
    const { send, journal, url } = await shop();
    const created = await send("POST /shops/a/pets", { json: { name: "Rex", tags: ["x"], secret: "s", id: 99 } });
    expect(created.data).toEqual({ id: 1, name: "Rex", tags: ["x"], status: "new", updated_at: expect.any(String) });
    expect(created).toMatchObject({ status: 201, headers: { location: `${url}/shops/a/pets/1` } });
    expect((await send("GET /shops/a/pets/1")).data).toEqual(created.data);
    expect((await send("PATCH /shops/a/pets/1", { json: { status: "sold" } })).data).toMatchObject({
      tags: ["x"],
      status: "sold",
    });
    expect((await send("PUT /shops/a/pets/1", { json: { name: "Max" } })).data).not.toHaveProperty("tags");
    expect(await names(send)).toEqual(["Max"]);
    expect((await send("GET /shops/b/pets")).data).toEqual({ total: 0, has_more: false, data: [] });
    expect((await send("DELETE /shops/a/pets/1")).status).toBe(204);
    for (const method of ["GET", "DELETE"]) expect((await send(`${method} /shops/a/pets/1`)).status).toBe(404);
    expect((await send("GET /health")).data).toBe("fine");

    const effects = journal().entries.filter(({ effect }) => effect?.resource === "/shops/a/pets/1");
    expect(effects.map(({ effect, applied }) => `${effect.kind} ${effect.version} ${applied}`)).toEqual([
      "create 1 true",
      "read 1 false",
      "update 2 true",
      "update 3 true",
      "delete 4 true",
    ]);
  });

  test("a write that is sent again after a lost reply shows twice, until a reset", async () => {
    const scenario = { faults: [{ match: "POST *", sequence: [{ status: 500, when: "after" }] }] };
    const { send, reset } = await shop({ scenario });
    for (const name of ["Rex", "Rex", "Tom"]) await send("POST /shops/a/pets", { json: { name } });
    expect(await names(send)).toEqual(["Rex", "Rex", "Tom"]);
    expect(await names(send, "?page=2&per_page=2")).toEqual(["Tom"]);
    reset();
    expect(await names(send)).toEqual([]);
  });

  test("a rival really changes the item, and If-Match notices", async () => {
    const { send, journal } = await shop({
      scenario: { faults: [{ match: "PUT *", sequence: [{ conflict: true }] }] },
    });
    const { headers } = await send("POST /shops/a/pets", { json: { name: "Rex" } });
    const put = (etag) => send("PUT /shops/a/pets/1", { json: { name: "Max" }, headers: { "if-match": etag } });
    expect((await put(headers.etag)).status).toBe(409);
    expect(journal().entries.at(-1)).toMatchObject({ applied: false, rival: { version: 2 } });
    expect((await put(headers.etag)).status).toBe(412);
    const fresh = await send("GET /shops/a/pets/1");
    expect(fresh.data.name).toBe("Rex (changed by a rival)");
    expect((await put(fresh.headers.etag)).status).toBe(200);
    expect(journal().entries.at(-1).effect).toMatchObject({ version: 3, conditional: true });
  });

  test("keys may be UUIDs, the client's own, or a PUT's; items may be wrapped", async () => {
    const Doc = object({ id: { ...text, format: "uuid" }, title: text }, ["id"]);
    const wrapped = { responses: { 200: json(object({ data: Doc })) } };
    const user = { responses: { 200: json(object({ login: text })) } };
    const requestBody = json({});
    const { send } = await serve(
      {
        "/docs": { post: { requestBody, ...wrapped } },
        "/docs/{docId}": { get: wrapped },
        "/users": { post: { requestBody, ...user }, put: { requestBody, ...user } },
        "/users/{login}": { get: user },
        "/flags/{name}": { put: { requestBody, ...noContent }, get: { responses: { 200: json(object({ on: {} })) } } },
      },
      { stateful: true },
    );
    const { data } = await send("POST /docs", { json: { data: { title: "A" } } });
    expect(data.data).toEqual({ id: expect.stringMatching(/^[\da-f-]{36}$/), title: "A" });
    expect((await send(`GET /docs/${data.data.id}`)).data).toEqual(data);
    await send("POST /users", { json: { login: "a/b" } });
    expect((await send("GET /users/a%2Fb")).data).toEqual({ login: "a/b" });
    expect((await send("POST /users", { json: { login: "a/b" } })).status).toBe(409);
    await send("PUT /users", { json: { login: "a/b", age: 3 } });
    expect((await send("GET /users/a%2Fb")).data.age).toBe(3);
    await send("PUT /flags/dark", { json: { on: true } });
    expect((await send("GET /flags/dark")).data).toEqual({ on: true });
  });

  test("a patch applies whole or not at all, and never leaves an invalid item", async () => {
    const { send } = await shop();
    await send("POST /shops/a/pets", { json: { name: "Rex", tags: ["x"] } });
    const patch = (operations) => send("PATCH /shops/a/pets/1", { json: operations });
    const add = { op: "add", path: "/tags/0", value: "w" };
    expect((await patch([add, { op: "test", path: "/name", value: "Tom" }])).status).toBe(422);
    expect((await patch([add, { op: "replace", path: "/name", value: "Max" }])).data).toMatchObject({
      name: "Max",
      tags: ["w", "x"],
    });

    const path = fc.array(fc.constantFrom("tags", "name", "0", "-", "__proto__", "x", ""), { maxLength: 3 });
    const op = fc.constantFrom("add", "replace", "remove", "move");
    const operation = fc.record({
      op,
      path: path.map((steps) => `/${steps.join("/")}`),
      value: fc.jsonValue({ maxDepth: 1 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.array(operation, { maxLength: 2 }), fc.jsonValue({ maxDepth: 2 })), async (body) => {
        const { status, headers } = await patch(body);
        expect([200, 422]).toContain(status);
        expect(headers["x-evenkeel-warning"]).toBeUndefined();
      }),
      { seed: 1, numRuns: 150 },
    );
    expect({}).not.toHaveProperty("x");
  });

  test("past its bound, state refuses more and keeps what it has", async () => {
    const { send } = await serve(
      { "/blobs/{id}": { put: { requestBody: json({}), ...noContent }, delete: noContent } },
      { stateful: true },
    );
    const put = async (id) => (await send(`PUT /blobs/${id}`, { json: { data: "x".repeat(14 * 2 ** 20) } })).status;
    for (const id of [1, 2, 3, 4]) expect(await put(id)).toBe(204);
    expect(await put(5)).toBe(507);
    expect((await send("DELETE /blobs/1")).status).toBe(204);
    expect(await put(5)).toBe(204);
  });
});

describe("Idempotency-Key", () => {
  test.each([true, false])("replays the first reply and refuses another payload (stateful: %s)", async (stateful) => {
    const { send, journal } = await shop({ stateful });
    const post = (key, name) => send("POST /shops/a/pets", { json: { name }, headers: { "idempotency-key": key } });
    const first = await post("k1", "Rex");
    expect(await post('"k1"', "Rex")).toMatchObject({
      status: 201,
      data: first.data,
      headers: { "idempotent-replayed": "true" },
    });
    expect((await post("k1", "Tom")).status).toBe(422);
    expect((await post("k2", "Rex")).status).toBe(201);
    expect(journal().entries.map(({ applied, replayed }) => [applied, replayed])).toEqual([
      [true, undefined],
      [false, true],
      [false, undefined],
      [true, undefined],
    ]);
  });

  test.each(["before", "after"])("a repeat gets 409 while a delay %s the write holds the first", async (when) => {
    const clock = createVirtualClock();
    const { send, journal } = await shop({ clock, scenario: { faults: [{ sequence: [{ delayMs: 1000, when }] }] } });
    const post = () => send("POST /shops/a/pets", { json: { name: "Rex" }, headers: { "idempotency-key": "k" } });
    const first = post();
    await expect.poll(() => journal().entries.length).toBe(1);
    expect((await post()).status).toBe(409);
    await clock.advance(1000);
    expect([(await first).status, (await post()).status]).toEqual([201, 201]);
    expect(journal().entries.map(({ applied }) => applied)).toEqual([true, false, false]);
  });

  test("a required key that is missing is a 400, and an undeclared one protects nothing", async () => {
    const parameters = [{ name: "Idempotency-Key", in: "header", required: true, schema: text }];
    const strict = { post: { parameters, responses: { 201: json(text), 422: json(text) } } };
    const { send, journal } = await serve({ "/strict": strict, "/plain": { post: noContent } });
    expect((await send("POST /strict")).status).toBe(400);
    for (const _ of [1, 2]) await send("POST /plain", { headers: { "idempotency-key": "k" } });
    expect(journal().entries.map(({ applied }) => applied)).toEqual([false, true, true]);
  });
});
