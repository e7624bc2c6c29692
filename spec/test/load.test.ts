import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { loadApi, resolvePointer } from "@evenkeel/spec";
import { describe, expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";

/** Saves the files, and returns the path of the first. */
function saved(files) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, Object.keys(files)[0]);
}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const withSchema = (schema) => `openapi: 3.1.0\ncomponents:\n  schemas:\n    A: ${schema}\n`;

test("references across files, circular ones too, become local", async () => {
  const root = saved({
    "api.yaml": `
openapi: 3.0.3
paths: { $ref: paths/index.yaml }
components:
  schemas:
    Team: { $ref: "./my models/team.yaml" }
    Member: { type: string }
  parameters:
    Page: { name: page, in: query }`,
    "paths/index.yaml": "/teams: { $ref: teams.yaml }\n/squads: { $ref: teams.yaml }",
    "paths/teams.yaml": `
get:
  parameters: [{ $ref: "../api.yaml#/components/parameters/Page" }]
  responses: { 200: { $ref: "#/x-ok" } }
x-ok: { content: { application/json: { schema: { $ref: "../my%20models/team.yaml" } } } }`,
    "my models/team.yaml": `
oneOf: [{ $ref: "people.json#/Member" }]
discriminator: { propertyName: kind, mapping: { person: "people.json#/Member" } }`,
    "my models/people.json": `\ufeff{ "Member": { "properties": { "team": { "$ref": "team.yaml" }, "age": { "$ref": "#/Age" } } },
      "Age": { "type": "integer", "nullable": true } }`,
  });
  const { document, operations, files } = await loadApi(root);
  expect(document.components.schemas).toEqual({
    Team: {
      oneOf: [ref("Member2")],
      discriminator: { propertyName: "kind", mapping: { person: ref("Member2").$ref } },
    },
    Member: { type: "string" },
    Member2: { properties: { team: ref("Team"), age: ref("Age") } },
    Age: { type: ["integer", "null"] },
  });
  expect(operations.map(({ path }) => path)).toEqual(["/teams", "/squads"]);
  for (const { parameters, responses } of operations) {
    expect(parameters[0].name).toBe("page");
    expect(responses[200].content["application/json"].schema).toEqual(ref("Team"));
  }
  expect(files).toHaveLength(5);
  expect(files[0]).toBe(root);
});

test("Swagger 2.0 may be split too, and an object refers to files from the working directory", async () => {
  const file = relative(".", saved({ "pet.yaml": "properties: { young: { $ref: '#' } }" })).replaceAll("\\", "/");
  const spec = { swagger: "2.0", paths: { "/pet": { get: { responses: { 200: { schema: { $ref: file } } } } } } };
  const { document, operations } = await loadApi(spec);
  const { schema } = operations[0].responses[200].content["application/json"];
  expect(resolvePointer(document, schema.$ref)).toEqual({ properties: { young: ref("pet") } });
  expect(spec.paths["/pet"].get.responses[200].schema.$ref).toBe(file);
});

test("a reference may name an anchor in another file, or pass through other references", async () => {
  const { document } = await loadApi(
    saved({
      "api.yaml": `
openapi: 3.1.0
components:
  schemas:
    Alias: { $ref: "#/components/schemas/Own" }
    Own: { $anchor: own, properties: { a: { type: boolean } } }
    Far: { $ref: "b.yaml#/Alias" }
    Uses:
      properties:
        local: { $ref: "#/components/schemas/Alias/properties/a" }
        outward: { $ref: "#/components/schemas/Far/properties/id" }
        across: { $ref: "b.yaml#/Alias/properties/id" }
        anchored: { $ref: "b.yaml#tag" }
        sibling: { $ref: "b.yaml#/Sibling" }
        back: { $ref: "b.yaml#/Back" }`,
      "b.yaml": `
Alias: { $ref: "sub/c.yaml#/Pet" }
Sibling: { $ref: "#tag" }
Back: { $ref: "api.yaml#own" }
deep: [{ Tag: { $anchor: tag, type: string } }]`,
      "sub/c.yaml": "Pet: { properties: { id: { $ref: '#/Id' } } }\nId: { type: integer }",
    }),
  );
  const end = (schema) => (schema.$ref ? end(resolvePointer(document, schema.$ref)) : schema);
  expect(Object.values(document.components.schemas.Uses.properties).map(end)).toEqual([
    ...["boolean", "integer", "integer", "string", "string"].map((type) => ({ type })),
    { properties: { a: { type: "boolean" } } },
  ]);
});

test("celigo names the built-in document", async () => {
  expect((await loadApi("celigo")).operations.map(({ id }) => id)).toContain("getTokenInfo");
});

const operation = (body) => `openapi: 3.1.0\npaths:\n  /a:\n    get:\n      ${body}\n`;
const json = JSON.stringify(
  { openapi: "3.1.0", paths: { "/a": { get: { parameters: [{ name: "a", in: "body" }] } } } },
  null,
  2,
);

test.each([
  ["other data", { "a.yaml": "name: x" }, "a.yaml: this is not an OpenAPI document"],
  ["another version", { "a.yaml": "\nopenapi: 4.0.0" }, "a.yaml:2: at openapi: this version is not supported"],
  [
    "a dangling reference",
    { "a.yaml": withSchema("\n      $ref: '#/no'") },
    "a.yaml:5: at components.schemas.A.$ref: #/no points at nothing",
  ],
  [
    "a reference to itself",
    { "a.yaml": withSchema("{ $ref: '#/components/schemas/A' }") },
    /a.yaml:4: .*leads back to itself/,
  ],
  [
    "files that only refer to each other",
    { "a.yaml": withSchema("{ $ref: b.yaml }"), "b.yaml": "$ref: c.yaml", "c.yaml": "$ref: b.yaml" },
    "leads back to itself",
  ],
  [
    "an unknown anchor",
    { "a.yaml": withSchema("{ $ref: 'b.yaml#no' }"), "b.yaml": "{}" },
    "b.yaml#no points at nothing",
  ],
  [
    "a pointer that passes through itself",
    { "a.yaml": withSchema("{ $ref: 'b.yaml#/B' }"), "b.yaml": "B: { $ref: '#/B/items' }" },
    /b.yaml:1: .*#\/B\/items points at nothing/,
  ],
  [
    "a misspelt type",
    { "a.yaml": withSchema("\n      allOf:\n        - {}\n        - type: strng") },
    /a.yaml:7: at components.schemas.A.allOf\[1\].type: .*not "strng"/,
  ],
  [
    "a misspelt policy",
    { "a.yaml": operation("x-evenkeel-repeat: yes") },
    'a.yaml:5: at paths["/a"].get.x-evenkeel-repeat: this must be one of safe, unsafe',
  ],
  [
    "a misspelt security type",
    { "a.yaml": "openapi: 3.1.0\ncomponents: { securitySchemes: { a: { type: HTTP } } }" },
    /a.yaml:2: .*one of http, apiKey/,
  ],
  [
    "properties that contain themselves",
    {
      "a.yaml": withSchema("{ $ref: b.yaml }"),
      "b.yaml": "properties: { $ref: c.yaml }",
      "c.yaml": "x: { properties: { $ref: '#' } }",
    },
    /a.yaml: .*contains itself/,
  ],
  [
    "an unused, broken parameter",
    { "a.yaml": "openapi: 3.1.0\ncomponents:\n  parameters:\n    P: { name: p }" },
    "a.yaml:4: at components.parameters.P.in: this is missing",
  ],
  ["a wrong shape", { "a.yaml": operation("parameters: { name: a }") }, /a.yaml:5: .*must be a list, not a mapping/],
  ["a fault in JSON", { "a.json": json }, 'a.json:9: at paths["/a"].get.parameters[0].in: this must be one of'],
  ["a missing file", { "a.yaml": withSchema("{ $ref: b.yaml }") }, /a.yaml:4: .*b.yaml: there is no such file/],
  [
    "a missing part of a file",
    { "a.yaml": withSchema("{ $ref: b.yaml#/B }"), "b.yaml": "C: {}" },
    /a.yaml:4: .*b.yaml#\/B points at nothing/,
  ],
  [
    "a fault in another file",
    { "a.yaml": withSchema("{ items: { $ref: b.yaml#/B } }"), "b.yaml": "B:\n  properties:\n    x: string" },
    "b.yaml:3: at B.properties.x: this must be a schema",
  ],
])("%s is refused with the file and the place", async (_name, files, message) => {
  await expect(loadApi(saved(files))).rejects.toThrow(message);
});

describe("remote references", () => {
  async function serve(files) {
    const asked = [];
    const server = createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    return { url: `http://127.0.0.1:${server.address().port}`, asked };
  }

  test("are fetched only when allowed, each file once", async () => {
    const { url, asked } = await serve({
      "/x/a.yaml": "anyOf: [$ref: b.yaml, $ref: b.yaml]",
      "/x/b.yaml": "type: string",
    });
    const root = saved({ "api.yaml": withSchema(`{ $ref: "${url}/x/a.yaml" }`) });
    await expect(loadApi(root)).rejects.toThrow(/api.yaml:4: .*--remote-refs/);
    expect(asked).toEqual([]);
    const { document, files } = await loadApi(root, { remoteRefs: true });
    expect(document.components.schemas).toEqual({ A: { anyOf: [ref("b"), ref("b")] }, b: { type: "string" } });
    expect(asked).toEqual(["/x/a.yaml", "/x/b.yaml"]);
    expect(files).toEqual([root]);
  });

  test("cannot lead to a local file", async () => {
    const local = pathToFileURL(saved({ "local.yaml": "type: string" }));
    const { url } = await serve({ "/api.yaml": withSchema(`{ $ref: "${local}" }`) });
    await expect(loadApi(`${url}/api.yaml`, { remoteRefs: true })).rejects.toThrow("cannot be read from here");
  });

  test("that fail are named without their query", async () => {
    const { url } = await serve({});
    await expect(loadApi(`${url}/a.yaml?token=s3cret`)).rejects.toThrow(`${url}/a.yaml: the server answered 404`);
  });
});
