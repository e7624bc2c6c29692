import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createMock } from "@evenkeel/mock-server";
import * as sdk from "@evenkeel/sdk";
import { loadApi, toApi } from "@evenkeel/spec";
import { generateClient, writeClient } from "@evenkeel/spec/generate";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../test/support/command.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const shop = await loadApi(fixture("shop.yaml"));

/** The exports of a document's generated module. */
function run(api) {
  const { outputText } = ts.transpileModule(generateClient(api), {
    compilerOptions: { module: "commonjs", target: "es2022" },
  });
  const exports = {};
  new Function("exports", "require", outputText)(exports, () => sdk);
  return exports;
}

async function firstRequest(api, path, options = {}) {
  let sent: Request;
  const fetch = async (input, init) => {
    sent = new Request(input, init);
    return new Response(null, { status: 204 });
  };
  await run(api)
    .createClient({ token: "a:b", fetch, ...options })
    .GET(path);
  return sent;
}

test("it calls the document's server, unless given another", async () => {
  expect((await firstRequest(shop, "/orders", { baseUrl: undefined })).url).toBe("https://eu.shop.test/v3/orders");
  expect((await firstRequest(shop, "/orders", { baseUrl: "http://local.test" })).url).toBe("http://local.test/orders");
});

test("the token travels by the scheme that each operation accepts", async () => {
  const needs = (...names) => ({ get: { security: names.map((name) => ({ [name]: [] })) } });
  const api = toApi({
    openapi: "3.1.0",
    servers: [{ url: "https://a.test" }],
    paths: {
      "/open": { get: {} },
      "/either": needs("bearer", "header"),
      ...Object.fromEntries(["bearer", "basic", "query", "cookie"].map((name) => [`/${name}`, needs(name)])),
      "/header": needs("digest", "header"),
      "/header2": needs("header"),
    },
    components: {
      securitySchemes: {
        digest: { type: "http", scheme: "digest" },
        bearer: { type: "openIdConnect" },
        basic: { type: "http", scheme: "basic" },
        ...Object.fromEntries(["header", "query", "cookie"].map((at) => [at, { type: "apiKey", in: at, name: "key" }])),
      },
    },
  });
  const headersOf = async (path) => Object.fromEntries((await firstRequest(api, path)).headers);
  for (const path of ["/open", "/either", "/header"]) expect(await headersOf(path)).toEqual({ key: "a:b" });
  expect(await headersOf("/bearer")).toEqual({ authorization: "Bearer a:b" });
  expect(await headersOf("/basic")).toEqual({ authorization: "Basic YTpi" });
  expect(decodeURIComponent((await headersOf("/cookie")).cookie)).toBe("key=a:b");
  expect(new URL((await firstRequest(api, "/query")).url).searchParams.get("key")).toBe("a:b");
});

test("the document's policies decide what is sent again after a lost reply", async () => {
  const call = async (method, path, init, operations) => {
    const mock = await createMock({
      spec: fixture("shop.yaml"),
      scenario: { faults: [{ sequence: [{ status: 503 }] }] },
    });
    const api = run(shop).createClient({ token: "t", fetch: mock.fetch, retry: { baseDelayMs: 1 }, operations });
    const { error, attempts } = await api[method](path, init);
    await mock.close();
    return { attempts, applied: error?.applied };
  };
  const repeated = { attempts: 2, applied: undefined };
  const flag = ["PUT", "/orders/{id}/flag", { params: { path: { id: 1 } } }];
  expect(await call("POST", "/orders/search")).toEqual(repeated);
  expect(await call("POST", "/orders", { body: { item: "tea" } })).toEqual(repeated);
  expect(await call(...flag)).toEqual({ attempts: 1, applied: "unknown" });
  expect(await call(...flag, { "PUT /orders/{id}/flag": { cost: 2 } })).toEqual({ attempts: 1, applied: "unknown" });
  expect(await call(...flag, { "PUT /orders/{id}/flag": { repeat: "safe" } })).toEqual(repeated);
});

test("bodies and lists are written, and replies read, as the document says", async () => {
  const spec = fixture("formats.yaml");
  const mock = await createMock({ spec });
  const api = run(await loadApi(spec)).createClient({ fetch: mock.fetch });
  const photo = new Blob([new Uint8Array([137, 80])]);
  const writes = [
    await api.POST("/notes", { body: { title: "a & b" } }),
    await api.PATCH("/notes", { body: { title: null } }),
    await api.POST("/photo", { body: { title: "a", photo } }),
    await api.PUT("/photo", { body: photo }),
  ];
  expect(writes.map(({ error, response }) => error?.message ?? response.status)).toEqual([204, 204, 204, 204]);
  expect((await api.GET("/photo")).data).toBeInstanceOf(Blob);
  expect((await api.GET("/notes", { params: { query: { tags: ["a", "b"] } } })).data).toBeTypeOf("string");
  expect(mock.journal().entries.at(-1).url).toContain("?tags=a,b");
  await mock.close();
});

test("a document's text stays text", async () => {
  const api = await loadApi(fixture("awkward.yaml"));
  expect(Object.keys(run(api))).toEqual(["createClient"]);
  expect(generateClient(api)).not.toMatch(/(?!\n)[\p{Cc}\u2028\u2029\u202e]/u);
  expect(generateClient(api)).toBe(generateClient(api));
});

describe("the file", () => {
  test.each([
    [{ devDependencies: { evenkeel: "1" } }, ["@evenkeel/sdk"], "evenkeel/sdk"],
    [{ dependencies: { "@evenkeel/sdk": "1" }, devDependencies: { evenkeel: "1" } }, [], "@evenkeel/sdk"],
    [{}, ["@evenkeel/sdk"], "@evenkeel/sdk"],
    [{}, [], "evenkeel/sdk"],
  ])("in a project of %j with %j installed imports %s", async (manifest, installed, name) => {
    const project = temporaryFolder();
    writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
    for (const one of installed) mkdirSync(join(project, "node_modules", one), { recursive: true });
    const { file } = await writeClient(shop, join(project, "src/api"));
    expect(readFileSync(file, "utf8")).toContain(`from "${name}";`);
  });

  test("is checked whatever its line endings, and a check writes nothing", async () => {
    const folder = temporaryFolder();
    const status = async (api, check) => (await writeClient(api, folder, { check })).status;
    const changed = { ...shop, operations: shop.operations.slice(1) };
    expect([await status(shop, true), await status(shop, false)]).toEqual(["missing", "written"]);
    const file = join(folder, "index.ts");
    writeFileSync(file, `\ufeff${readFileSync(file, "utf8").replaceAll("\n", "\r\n")}`);
    expect([await status(changed, true), await status(shop, true)]).toEqual(["stale", "current"]);
    expect(await status(changed, false)).toBe("written");
  });

  test("of a user is replaced only by force", async () => {
    const folder = temporaryFolder();
    const file = join(folder, "index.ts");
    writeFileSync(file, "export const mine = 1;\n");
    await expect(writeClient(shop, folder)).rejects.toThrow(/not generated by Evenkeel.*--force/);
    expect(readFileSync(file, "utf8")).toBe("export const mine = 1;\n");
    await expect(writeClient(shop, file)).rejects.toThrow("names a file");
    await expect(writeClient(shop, `${file}.new.ts`)).rejects.toThrow("names a file");
    await expect(writeClient(shop, `${file}/below`)).rejects.toThrow("cannot be written");
    expect((await writeClient(shop, folder, { force: true })).status).toBe("written");
  });
});
