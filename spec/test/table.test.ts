import { InputError, resolvePointer, toApi } from "@evenkeel/spec/table";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const ok = { 200: { description: "" } };

const shop = {
  openapi: "3.0.3",
  info: { title: "Shop", version: 2 },
  servers: [{ url: "https://{region}.shop.test/v3", variables: { region: { default: "eu" } } }],
  security: [{ oauth: ["read"] }, { key: [], basic: [] }],
  paths: {
    "x-note": 1,
    "/shops/{shop}/items/{id}": {
      parameters: [{ $ref: "#/components/parameters/Id" }, { name: "q", in: "query" }],
      get: { security: [{}, { key: [] }], responses: { "4xx": { $ref: "#/components/responses/Problem" } } },
      put: {
        operationId: "toggle",
        "x-evenkeel-repeat": "unsafe",
        servers: [{ url: "/other" }],
        parameters: [
          { name: "q", in: "query", required: true, content: { "application/json": { schema: ref("Item") } } },
          { name: "idempotency-key", in: "header" },
          { name: "Accept", in: "header", required: true },
        ],
        requestBody: {
          required: true,
          content: { "application/json": { schema: ref("Item"), example: { $ref: "data" } } },
        },
        responses: ok,
      },
    },
  },
  components: {
    securitySchemes: {
      oauth: { type: "oauth2" },
      basic: { type: "http", scheme: "Basic" },
      key: { type: "apiKey", in: "query", name: "k" },
      mutual: { type: "mutualTLS" },
    },
    parameters: { Id: { name: "id", in: "path", schema: { type: "integer" }, example: 7 } },
    responses: { Problem: { content: { "text/plain": { examples: { sad: { $ref: "#/components/examples/Sad" } } } } } },
    examples: { Sad: { value: "no" } },
    schemas: { Item: { type: "object", nullable: true, properties: { parent: ref("Item") } } },
  },
};

test("the table resolves references and applies the specification's defaults", () => {
  const before = structuredClone(shop);
  const api = toApi(shop);
  const [get, put] = api.operations;
  expect(shop).toEqual(before);
  expect(api).toMatchObject({ title: "Shop", version: "2", servers: ["https://eu.shop.test/v3"] });
  expect(api.securitySchemes).toEqual({
    oauth: { type: "bearer" },
    basic: { type: "basic" },
    key: { type: "apiKey", in: "query", name: "k" },
    mutual: { type: "other" },
  });
  expect(get).toEqual({
    id: "GET /shops/{shop}/items/{id}",
    method: "GET",
    path: "/shops/{shop}/items/{id}",
    servers: api.servers,
    security: [],
    parameters: [
      { name: "shop", in: "path", required: true, style: "simple", explode: false, schema: { type: "string" } },
      {
        name: "id",
        in: "path",
        required: true,
        style: "simple",
        explode: false,
        schema: { type: "integer" },
        example: 7,
      },
      { name: "q", in: "query", required: false, style: "form", explode: true },
    ],
    responses: { "4XX": { headers: {}, content: { "text/plain": { examples: { sad: "no" } } } } },
  });
  expect(put).toMatchObject({
    id: "toggle",
    repeat: "unsafe",
    idempotencyHeader: "idempotency-key",
    servers: ["/other"],
  });
  expect(put.security).toEqual([["oauth"], ["key", "basic"]]);
  expect(put.parameters.map(({ name }) => name)).toEqual(["shop", "id", "q", "idempotency-key"]);
  expect(put.parameters[2]).toMatchObject({ required: true, mediaType: "application/json", schema: ref("Item") });
  expect(put.requestBody.content["application/json"].examples).toEqual({ default: { $ref: "data" } });
});

test("a pointer is unescaped, and reaches only the document's own keys", () => {
  const document = { "a/b": { "~ %": [1, 2] } };
  expect(resolvePointer(document, "#/a~1b/~0%20%25/1")).toBe(2);
  expect(resolvePointer(document, "#/a~1b/~0 %/0")).toBe(1);
  for (const pointer of ["#/constructor", "#/__proto__", "other.yaml#/a~1b"]) {
    expect(resolvePointer(document, pointer)).toBeUndefined();
  }
});

describe("a schema becomes JSON Schema 2020-12", () => {
  const upgraded = (schemas, openapi = "3.0.0") => toApi({ openapi, components: { schemas } }).document;
  const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });

  test.each([
    [{ type: "string", nullable: true }, { type: ["string", "null"] }],
    [{ type: "string", nullable: false }, { type: "string" }],
    [
      { type: "string", enum: ["a"], "x-nullable": true },
      { type: ["string", "null"], enum: ["a", null] },
    ],
    [
      { allOf: [ref("B")], nullable: true, readOnly: true },
      { ...orNull({ allOf: [ref("B")] }), readOnly: true },
    ],
    [{ ...ref("B"), nullable: true, type: "string" }, orNull(ref("B"))],
    [
      { minimum: 1, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false },
      { exclusiveMinimum: 1, maximum: 5 },
    ],
    [
      { items: [{ type: "file" }], additionalItems: false },
      { prefixItems: [{ type: "string", format: "binary" }], items: false },
    ],
    [
      { properties: { nullable: null }, required: true, default: { nullable: true } },
      { properties: { nullable: {} }, default: { nullable: true } },
    ],
  ])("%j", (A, expected) => {
    expect(upgraded({ A, B: {} }).components.schemas.A).toEqual(expected);
  });

  test("a reference into a part that moved follows it", () => {
    const document = upgraded({ A: { nullable: true, allOf: [{ maxLength: 3 }] }, B: ref("A/allOf/0") });
    expect(resolvePointer(document, document.components.schemas.B.$ref)).toEqual({ maxLength: 3 });
  });

  test("3.1 keeps the siblings of a reference, and may refer by $id and $anchor", () => {
    const A = { $id: "https://shop.test/a", $defs: { x: { $anchor: "x" } }, items: { $ref: "#/$defs/x" } };
    const { schemas } = upgraded({ A, B: { $ref: A.$id, maxItems: 1 }, C: { $ref: "#x" } }, "3.1.0").components;
    expect(schemas).toEqual({
      A: { $defs: { x: {} }, items: ref("A/$defs/x") },
      B: { ...ref("A"), maxItems: 1 },
      C: ref("A/$defs/x"),
    });
  });
});

const swagger = {
  swagger: "2.0",
  host: "pets.test",
  basePath: "/v2",
  schemes: ["http", "https"],
  produces: ["application/json"],
  securityDefinitions: { basic: { type: "basic" }, oauth: { type: "oauth2", flow: "application" } },
  parameters: { Pet: { name: "pet", in: "body", required: true, schema: { $ref: "#/definitions/Pet" } } },
  responses: {
    Pets: { schema: { type: "array", items: { $ref: "#/definitions/Pet" } }, headers: { Left: { type: "integer" } } },
  },
  definitions: {
    Pet: {
      properties: {
        friend: { $ref: "#/definitions/Pet", "x-nullable": true },
        pack: { $ref: "#/responses/Pets/schema" },
      },
    },
  },
  paths: {
    "/pets": {
      get: {
        parameters: [
          { name: "tags", in: "query", type: "array", items: { type: "string" } },
          {
            name: "ids",
            in: "query",
            type: "array",
            collectionFormat: "multi",
            items: { type: "integer", minimum: 0, exclusiveMinimum: true },
          },
        ],
        responses: { 200: { $ref: "#/responses/Pets" } },
      },
      post: { consumes: ["application/xml"], parameters: [{ $ref: "#/parameters/Pet" }], responses: { 204: {} } },
      put: {
        parameters: [{ name: "photo", in: "formData", type: "file", required: true }],
        responses: { 200: { schema: { type: "string" }, examples: { "application/json": "done" } } },
      },
    },
  },
};

test("Swagger 2.0 gives the same kind of table", () => {
  const { document, servers, securitySchemes, operations } = toApi(swagger);
  const [get, post, put] = operations;
  expect(document.openapi).toBe("3.1.0");
  expect(servers).toEqual(["https://pets.test/v2", "http://pets.test/v2"]);
  expect(securitySchemes).toEqual({ basic: { type: "basic" }, oauth: { type: "bearer" } });
  expect(get.parameters).toMatchObject([
    { name: "tags", style: "form", explode: false, schema: { type: "array" } },
    { name: "ids", style: "form", explode: true, schema: { items: { exclusiveMinimum: 0 } } },
  ]);
  const pets = { type: "array", items: ref("Pet") };
  expect(get.responses[200]).toMatchObject({
    headers: { Left: { schema: { type: "integer" } } },
    content: { "application/json": { schema: pets } },
  });
  expect(post.requestBody).toEqual({
    required: true,
    content: { "application/xml": { schema: ref("Pet"), examples: {} } },
  });
  expect(post.responses[204].content).toEqual({});
  expect(put.requestBody.content["multipart/form-data"].schema).toEqual({
    type: "object",
    properties: { photo: { type: "string", format: "binary" } },
    required: ["photo"],
  });
  expect(put.responses[200].content["application/json"].examples).toEqual({ default: "done" });
  const { friend, pack } = document.components.schemas.Pet.properties;
  expect(friend.anyOf[0]).toEqual(ref("Pet"));
  expect(resolvePointer(document, pack.$ref)).toEqual(pets);
});

test("an object that contains itself is refused", () => {
  const node = { properties: {} };
  node.properties.next = node;
  expect(() => toApi({ openapi: "3.1.0", components: { schemas: { node } } })).toThrow("contains itself");
});

test("a document damaged anywhere gives a table or an InputError", () => {
  const places = (value, place = []) =>
    Object.entries(typeof value === "object" ? value : {}).flatMap(([key, child]) => [
      [...place, key],
      ...places(child, [...place, key]),
    ]);
  const odd = [
    { $ref: "#" },
    { $ref: "#/paths" },
    JSON.parse('{"__proto__": {"polluted": 1}}'),
    { toString: 1 },
    [{ toString: 1 }],
    [null],
  ];
  for (const document of [shop, swagger]) {
    const damage = fc.oneof(fc.constantFrom(...odd), fc.jsonValue({ maxDepth: 1 }));
    const property = fc.property(fc.constantFrom(...places(document)), damage, (place, value) => {
      const damaged = structuredClone(document);
      place.slice(0, -1).reduce((node, key) => node[key], damaged)[place.at(-1)] = value;
      try {
        toApi(damaged);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      expect({}.polluted).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  }
});
