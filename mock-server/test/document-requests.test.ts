import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { json, noContent, object, ref, serve, text, whole } from "./support/document.js";

const says = (word) => ({ responses: { 200: json(text, { example: word }) } });
const takes = (schema, type = "application/json", encoding = undefined) => ({
  "/things": { post: { requestBody: { required: true, content: { [type]: { schema, encoding } } }, ...noContent } },
});

describe("routing", () => {
  test("a literal segment wins over a template, whatever the order", async () => {
    const { send } = await serve({
      "/users/{id}": { parameters: [{ name: "id", in: "path", required: true, schema: whole }], get: says("id") },
      "/users/{id}.{format}": { get: says("file") },
      "/users/{id}/posts": { get: says("posts") },
      "/users/me": { get: says("me") },
    });
    const answers = { me: "me", 7: "id", "7/": "id", "7.csv": "file", "me/posts": "posts", "a%2Fb/posts": "posts" };
    for (const [rest, word] of Object.entries(answers)) expect((await send(`GET /users/${rest}`)).data).toBe(word);
    expect(await send("GET /users/you")).toMatchObject({ status: 400, fields: ["id"] });
    expect(await send("HEAD /users/me")).toMatchObject({ status: 200, data: "" });
    expect(await send("PUT /users/me")).toMatchObject({ status: 405, headers: { allow: "GET" } });
    expect((await send("GET /nobody")).status).toBe(404);
  });

  test("paths are served under the server's prefix and without it, or under an override alone", async () => {
    const document = { servers: [{ url: "https://example.com/shop/{v}/", variables: { v: { default: "v3" } } }] };
    const statuses = async (options) => {
      const { send } = await serve({ "/items": { get: noContent } }, { document, ...options });
      return Promise.all(["/shop/v3", "", "/api"].map(async (prefix) => (await send(`GET ${prefix}/items`)).status));
    };
    expect(await statuses({})).toEqual([204, 204, 404]);
    expect(await statuses({ basePath: "/api" })).toEqual([404, 404, 204]);
    expect(await statuses({ basePath: "/" })).toEqual([404, 204, 404]);
  });
});

describe("parameters", () => {
  const list = { type: "array", items: whole, const: [3, 4] };
  const colour = { ...object({ r: whole, on: { type: "boolean" } }), const: { r: 3, on: true } };

  test.each([
    ["path", "simple", false, list, "3,4"],
    ["path", "simple", false, colour, "r,3,on,true"],
    ["path", "simple", true, colour, "r=3,on=true"],
    ["path", "label", false, list, ".3,4"],
    ["path", "label", true, list, ".3.4"],
    ["path", "label", true, colour, ".r=3.on=true"],
    ["path", "matrix", false, { ...whole, const: 3 }, ";p=3"],
    ["path", "matrix", false, list, ";p=3,4"],
    ["path", "matrix", true, list, ";p=3;p=4"],
    ["path", "matrix", true, colour, ";r=3;on=true"],
    ["query", "form", true, list, "p=3&p=4"],
    ["query", "form", true, list, "p[]=3&p[]=4"],
    ["query", "form", true, { ...list, const: [3] }, "p=3"],
    ["query", "form", false, list, "p=3,4"],
    ["query", "form", false, { type: "array", const: ["3,x", "y z"] }, "p=3%2Cx,y+z"],
    ["query", "form", true, colour, "r=3&on=true&other=1"],
    ["query", "form", false, colour, "p=r,3,on,true"],
    ["query", "spaceDelimited", false, list, "p=3%204"],
    ["query", "pipeDelimited", false, list, "p=3|4"],
    ["query", "deepObject", true, { ...object({ c: colour }), required: ["c"] }, "p[c][r]=3&p%5Bc%5D%5Bon%5D=true"],
    ["header", "simple", false, list, "3, 4"],
    ["header", "simple", true, colour, "r=3,on=true"],
    ["cookie", "form", false, list, "a=b; p=3,4"],
  ])("%s, %s, explode %s: %#", async (place, style, explode, schema, spelled) => {
    const parameters = [{ name: "p", in: place, required: true, style, explode, schema }];
    const { send } = await serve({ [place === "path" ? "/a/{p}" : "/a"]: { get: { parameters, ...noContent } } });
    const ask = (value) =>
      send(`GET /a${{ path: `/${value}`, query: `?${value}` }[place] ?? ""}`, {
        headers: { header: { p: value }, cookie: { cookie: value } }[place],
      });
    expect((await ask(spelled)).status).toBe(204);
    expect((await ask(spelled.replace("3", "5"))).status).toBe(400);
  });

  test("missing and wrong parameters are reported together", async () => {
    const parameters = [
      { name: "X-Tenant", in: "header", required: true, schema: text },
      { name: "limit", in: "query", schema: { ...whole, maximum: 10 } },
      { name: "filter", in: "query", content: json(object({ age: whole })).content },
    ];
    const { send } = await serve({ "/a": { get: { parameters, ...noContent } } });
    expect((await send('GET /a?limit=11&filter={"age":"x"}')).fields).toEqual(["X-Tenant", "filter.age", "limit"]);
    expect((await send("GET /a?limit=&filter={", { headers: { "x-tenant": "a" } })).fields).toEqual([
      "filter",
      "limit",
    ]);
    expect((await send('GET /a?limit=10&filter={"age":1}', { headers: { "x-tenant": "a" } })).status).toBe(204);
  });
});

describe("bodies", () => {
  test("every wrong field is named at once, through circular references", async () => {
    const Folder = object({ name: text, folders: { type: "array", items: ref("Folder") } }, ["name"]);
    const { send } = await serve(takes(ref("Folder")), { schemas: { Folder } });
    const reply = await send("POST /things", { json: { folders: [{ name: "a", folders: [{ name: 1 }, {}] }] } });
    expect(reply).toMatchObject({
      status: 422,
      fields: ["folders.0.folders.0.name", "folders.0.folders.1.name", "name"],
    });
  });

  test("a body that cannot be read is a 400 or a 415", async () => {
    const { send, journal } = await serve(takes({}));
    const post = async (body, type) => (await send("POST /things", { body, headers: { "content-type": type } })).status;
    expect(await post("{", "application/json")).toBe(400);
    expect(await post("", "application/json")).toBe(400);
    expect(await post("[".repeat(50_000) + "]".repeat(50_000), "application/json")).toBe(400);
    expect(await post("{}", "text/plain")).toBe(415);
    expect(journal().entries.some(({ applied }) => applied)).toBe(false);
    expect(await post("\ufeff{}", "Application/JSON; charset=utf-8")).toBe(204);
  });

  test("a flood of wrong items gets a bounded answer", async () => {
    const { send } = await serve(takes({ type: "array", items: object({ a: text }, ["a"]) }));
    const { status, fields } = await send("POST /things", { json: Array(100_000).fill({}) });
    expect([status, fields.length]).toEqual([422, 100]);
  });

  test("deep alternatives and long unique lists are checked in time", async () => {
    const term = (op) => object({ op: { const: op }, of: ref("Term") }, ["op"]);
    const schemas = { Term: { oneOf: [term("not"), term("all"), term("any")] } };
    const list = { type: "array", uniqueItems: true };
    const { send } = await serve(takes(object({ term: ref("Term"), list })), { schemas });
    const status = async (body) => (await send("POST /things", { json: body })).status;
    const nested = (op) => Array.from({ length: 90 }).reduce((of) => ({ op: "not", of }), { op });
    expect([await status({ term: nested("any") }), await status({ term: nested("none") })]).toEqual([204, 422]);
    const items = Array.from({ length: 30_000 }, (_, a) => ({ a, b: 0 }));
    expect([await status({ list: items }), await status({ list: [...items, { b: 0, a: 7 }] })]).toEqual([204, 422]);
  });

  test("siblings and allOf merge; readOnly is not asked for, even from another branch", async () => {
    const Base = object({ id: { ...whole, readOnly: true }, name: text }, ["name"]);
    const schema = { ...object({ size: whole }, ["id", "size"]), allOf: [ref("Base")], unevaluatedProperties: false };
    const { send } = await serve(takes(schema), { schemas: { Base } });
    expect((await send("POST /things", { json: { extra: 1 } })).fields).toEqual(["extra", "name", "size"]);
    expect((await send("POST /things", { json: { name: "a", size: 1 } })).status).toBe(204);
    expect((await send("POST /things", { json: { id: 1, name: "a", size: 1 } })).status).toBe(204);
  });

  test.each(["3.0.3", "3.1.0"])("nullable works beside allOf and enum in %s", async (openapi) => {
    const owner = { nullable: true, allOf: [ref("User")] };
    const colour = { ...text, nullable: true, enum: ["red", "blue", null] };
    const options = { document: { openapi }, schemas: { User: object({ id: whole }, ["id"]) } };
    const { send } = await serve(takes(object({ owner, colour, size: whole })), options);
    expect((await send("POST /things", { json: { owner: null, colour: null } })).status).toBe(204);
    expect((await send("POST /things", { json: { colour: null, size: "big" } })).fields).toEqual(["size"]);
    expect((await send("POST /things", { json: { owner: {} } })).fields).toEqual(["owner.id"]);
  });

  test("a discriminator picks the branch whose problems are reported", async () => {
    const child = (name) => ({ allOf: [ref("Pet"), object({ [name]: whole }, [name])] });
    const discriminator = { propertyName: "kind", mapping: { cat: ref("Cat").$ref } };
    const Pet = { ...object({ kind: text }, ["kind"]), oneOf: [ref("Cat"), ref("Dog")], discriminator };
    const { send } = await serve(takes(ref("Pet")), { schemas: { Pet, Cat: child("lives"), Dog: child("tricks") } });
    expect((await send("POST /things", { json: { kind: "cat", tricks: 1 } })).fields).toEqual(["lives"]);
    expect((await send("POST /things", { json: { kind: "Dog", tricks: 1, lives: 1 } })).status).toBe(204);
    expect((await send("POST /things", { json: { kind: "fish" } })).status).toBe(422);
  });

  test("a schema is compiled when a request reaches it, and one that cannot be is never a pass", async () => {
    const paths = { ...takes(object({ name: { ...text, pattern: "(" } })), "/fine": { get: noContent } };
    const { send } = await serve(paths);
    expect((await send("GET /fine")).status).toBe(204);
    const { status, data } = await send("POST /things", { json: { name: "a" } });
    expect(status).toBe(500);
    expect(data.detail).toMatch(/POST \/things: A schema cannot be compiled.*Correct it/);
  });

  test("a URL-encoded form is typed by its schema", async () => {
    const ids = { type: "array", items: whole };
    const schema = object({ count: whole, ids, owner: object({ age: whole }) }, ["count"]);
    const { send } = await serve(takes(schema, "application/x-www-form-urlencoded", { ids: { explode: false } }));
    const post = (form) => send("POST /things", { body: new URLSearchParams(form) });
    expect((await post("count=1&ids=1,2&owner[age]=3")).status).toBe(204);
    expect((await post("ids=1,x&owner[age]=y")).fields).toEqual(["count", "ids.1", "owner.age"]);
  });

  test("a multipart form's parts are checked, and a malformed one gets 400", async () => {
    const file = { ...text, format: "binary" };
    const schema = object({ title: text, file, more: { type: "array", items: file }, meta: object({ size: whole }) });
    const { send } = await serve(takes({ ...schema, required: ["title", "file"] }, "multipart/form-data"));
    const post = (parts) => {
      const body = new FormData();
      for (const [name, part] of Object.entries(parts)) body.append(name, part);
      return send("POST /things", { body });
    };
    const headers = { "content-type": "multipart/form-data; boundary=x" };
    expect((await send("POST /things", { body: "--x\r\nbroken", headers })).status).toBe(400);
    const blob = new Blob([new Uint8Array([0, 255, 37])]);
    expect((await post({ file: blob, meta: '{"size":"x"}' })).fields).toEqual(["meta.size", "title"]);
    expect((await post({ title: "100%", file: blob, more: blob, meta: '{"size":1}' })).status).toBe(204);
  });
});

test("credentials must travel the way that one of the alternatives says", async () => {
  const securitySchemes = {
    bearer: { type: "http", scheme: "bearer" },
    basic: { type: "http", scheme: "basic" },
    key: { type: "apiKey", in: "query", name: "key" },
    session: { type: "apiKey", in: "cookie", name: "sid" },
    header: { type: "apiKey", in: "header", name: "X-Key" },
  };
  const security = [{ bearer: [] }, { key: [], session: [] }, { header: [] }];
  const paths = {
    "/a": { get: noContent },
    "/basic": { get: { ...noContent, security: [{ basic: [] }] } },
    "/open": { get: { ...noContent, security: [] } },
  };
  const { send } = await serve(paths, { document: { security, components: { securitySchemes } } });
  const status = async (path, headers = {}) => (await send(`GET ${path}`, { headers })).status;
  expect(await send("GET /a")).toMatchObject({ status: 401, headers: { "www-authenticate": "Bearer" } });
  expect(await status("/a", { authorization: "bearer t" })).toBe(204);
  expect(await status("/a", { "x-key": "t" })).toBe(204);
  expect(await status("/a?key=k")).toBe(401);
  expect(await status("/a?key=k", { cookie: "sid=s" })).toBe(204);
  expect(await status("/basic", { authorization: "Bearer t" })).toBe(401);
  expect(await status("/basic", { authorization: "Basic dTpw" })).toBe(204);
  expect(await status("/open")).toBe(204);
});

test("no query, form, cookie or preference makes the mock fail or touches a prototype", async () => {
  const nested = { type: "array", items: ref("Nested") };
  const schema = object({ a: object({ a: nested }), b: ref("Nested") });
  const parameters = [
    { name: "p", in: "path", required: true, style: "matrix", explode: true, schema: {} },
    { name: "a", in: "query", style: "deepObject", schema },
    { name: "b", in: "query", explode: false, schema: nested },
    { name: "rest", in: "query", schema: { type: "object" } },
    { name: "a", in: "cookie", explode: false, schema },
    { name: "a", in: "header", explode: true, schema },
  ];
  const requestBody = { content: { "application/x-www-form-urlencoded": { schema } } };
  const paths = { "/{p}": { post: { parameters, requestBody, responses: { 200: json(text) } } } };
  const { send } = await serve(paths, { schemas: { Nested: nested } });
  const pieces = 'a b = & [ ] [] , ; % %2C + . 0 " __proto__ constructor prototype code= example= q= */*'.split(" ");
  const junk = fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: "max" }).map((list) => list.join(""));
  const before = Object.getOwnPropertyNames(Object.prototype);
  await fc.assert(
    fc.asyncProperty(junk, fc.nat(6), async (value, where) => {
      const at = (index) => (index === where ? value : "");
      const type = "application/x-www-form-urlencoded";
      const headers = { cookie: at(0), prefer: at(1), accept: at(2), "content-type": type, ...(at(3) && { a: value }) };
      const { status } = await send(`POST /;p=${at(4)}?${at(5)}`, { headers, body: at(6) });
      expect(status).toBeLessThan(500);
    }),
    { seed: 1, numRuns: 600, examples: [5, 6].map((where) => ["a[__proto__][x]=1&__proto__[x]=1&b=1", where]) },
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

test("each value of a server's variable gives a prefix", async () => {
  const variables = { version: { default: "v2", enum: ["v1", "v2"] } };
  const servers = [{ url: "https://shop.example/{version}", variables }];
  const { send } = await serve({ "/items": { get: noContent } }, { document: { servers } });
  const statuses = ["v1", "v2", "v3"].map(async (version) => (await send(`GET /${version}/items`)).status);
  expect(await Promise.all(statuses)).toEqual([204, 204, 404]);
});

test.each([
  ["not in UTF-8", Buffer.from('{"name":"café"}', "latin1"), {}],
  ["compressed", gzipSync('{"name":"a"}'), { "content-encoding": "gzip" }],
])("a JSON body that is %s is refused as that, by the twin too", async (reason, body, more) => {
  const headers = { "content-type": "application/json", authorization: "Bearer a", ...more };
  for (const options of [{}, { spec: "celigo" }]) {
    const { send } = await serve({ "/v1/scripts": { post: { requestBody: json({}), ...noContent } } }, options);
    const { status, data } = await send("POST /v1/scripts", { headers, body });
    expect([status, data.errors[0].message]).toEqual([400, expect.stringContaining(reason)]);
  }
});
