import { celigoApi } from "@evenkeel/spec/celigo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { httpConnection, nobody, openTwin, sample } from "./celigo-twin.js";

const { operations, document } = celigoApi();

const bodies = {
  integrations: { name: "a" },
  connections: httpConnection(),
  scripts: { name: "a" },
  filedefinitions: { name: "a", version: "1", format: "delimited", rules: [] },
  exports: { name: "a", _connectionId: sample.connections },
  imports: { name: "a", _connectionId: sample.connections },
  flows: { name: "a" },
  ashares: { accessLevel: "monitor" },
};

/** A request that the operation accepts from a fresh sample account. */
async function goodRequest(twin, { id, method, path }) {
  const name = path.split("/")[2];
  const params = { _id: sample[name] ?? sample.exports, _stepId: sample.imports, resourceType: "exports", key: "k" };
  Object.assign(params, { _ediTransactionId: sample.rejected, documentNumber: "PO-1001" });
  if (method === "DELETE" && name in bodies && name !== "ashares")
    params._id = (await twin.create(name, bodies[name]))._id;
  if (id === "cancelJob") params._id = (await twin.send("POST", `/v1/flows/${sample.flows}/run`)).body._jobId;
  if (id === "reinviteUser") params._id = sample.dismissed;
  if (/State/.test(id)) {
    for (const scope of ["", `/exports/${sample.exports}`]) await twin.send("PUT", `/v1${scope}/state/k`, [1]);
  }
  const query = {
    listJobs: "?createdAt_gte=0",
    getEdiTransactionFaDetails: "?fileType=X12",
    downloadEdiFile: "?documentType=850",
  };
  const special = {
    runFlow: {},
    signJobFiles: { fileIds: [sample.received.padEnd(32, "0")] },
    resolveFlowErrors: { selectAll: true },
    retryFlowErrors: { selectAll: true },
    inviteUser: { email: "new@example.com" },
    inviteUsers: { emails: ["new@example.com", "audit@example.com"] },
    queryEDITransactions: {},
    patchEdiTransactions: { fileType: "X12", ediTransactions: [{ _id: sample.received, faStatus: "rejected" }] },
  };
  const urlWith = (values) => path.replace(/\{(\w+)\}/g, (_, key) => values[key]) + (query[id] ?? "");
  return {
    url: urlWith(params),
    missingUrl: urlWith({ ...params, _id: nobody }),
    body: special[id] ?? (method === "PATCH" ? [] : (bodies[name] ?? { a: 1 })),
  };
}

test.each(operations.map((operation) => [operation.id, operation]))(
  "%s answers as documented",
  async (_, operation) => {
    const twin = await openTwin("sample");
    const { method, path, requestBody } = operation;
    const { url, missingUrl, body: anyBody } = await goodRequest(twin, operation);
    const body = requestBody && anyBody;
    const statusOf = async (...args) => (await twin.send(method, ...args)).status;

    expect(await statusOf(url, body, { token: "" })).toBe(401);
    expect(await statusOf(url, body, { token: "invalid" })).toBe(401);
    const reads = method === "GET" || (method === "POST" && operation.repeat === "safe");
    expect((await statusOf(url, body, { token: "readonly" })) === 403).toBe(!reads);
    if (path.includes("{_id}")) expect(await statusOf(missingUrl, body)).toBe(404);
    if (requestBody) {
      expect(await statusOf(url, body, { headers: { "content-type": "text/plain" } })).toBe(415);
      expect(await statusOf(url, body, { text: '{"name":' })).toBe(400);
      for (const wrong of [null, 7]) expect([400, 422]).toContain(await statusOf(url, wrong));
    }
    const { status, entry } = await twin.send(method, url, body);
    expect([entry.operationId, Math.floor(status / 100), entry.applied]).toEqual([operation.id, 2, !reads]);

    for (const injected of [401, 429, 503]) {
      twin.mock.setScenario({ faults: [{ sequence: [{ status: injected }] }] });
      expect(await statusOf(url, body)).toBe(injected);
    }
  },
);

// Real field names and real ids reach the rules; the other values break them.
const fieldNames = [...new Set(JSON.stringify(document.components.schemas).match(/(?<=")\w+(?=":\{)/g))];
const key = fc.constantFrom(...fieldNames, "__proto__", "constructor", "toString");
const words = [
  "http",
  "ftp",
  "import",
  "export",
  "delta",
  "token",
  "fixed",
  "******",
  "? 0 6 ? * *",
  "",
  ...Object.values(sample),
];
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...words, null, true, 0, -1.5),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { maxKeys: 4 }),
  ),
}));

test("no body or query makes it fail, store what its document forbids, or touch a prototype", async () => {
  const write = fc.constantFrom(
    ...operations.filter((each) => each.requestBody || each.parameters.some((p) => p.in === "query")),
  );
  const property = fc.asyncProperty(
    write,
    fc.array(fc.tuple(fc.nat(), value), { maxLength: 3 }),
    async (operation, edits) => {
      const twin = await openTwin("sample");
      const { url, body } = await goodRequest(twin, operation);
      if (!operation.requestBody) {
        const names = operation.parameters.filter((each) => each.in === "query").map(({ name }) => name);
        const query = edits.map(([at, text]) => [
          names[at % names.length],
          typeof text === "string" ? text : JSON.stringify(text),
        ]);
        expect(
          (await twin.send("GET", `${url}${url.includes("?") ? "&" : "?"}${new URLSearchParams(query)}`)).status,
        ).toBeLessThan(500);
        return;
      }
      const names = fieldsOf(operation.requestBody.content["application/json"].schema).concat("__proto__");
      const changed = Array.isArray(body)
        ? edits.map(([at, value]) => ({
            op: at % 3 ? "replace" : "remove",
            path: patchPaths[at % patchPaths.length],
            value,
          }))
        : { ...body, ...Object.fromEntries(edits.map(([at, value]) => [names[at % names.length], value])) };
      expect((await twin.send(operation.method, url, changed)).status).toBeLessThan(500);
      expect((await twin.send("GET", url.split("/").slice(0, 3).join("/"))).status).toBeLessThan(500);
      expect(Object.keys(Object.prototype)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 250 });
});

test("any seeded record is refused as input, or served as documented", async () => {
  const schemas = {
    connections: "Connection",
    exports: "Export",
    flows: "Flow",
    jobs: "Job",
    users: "User",
    ediTransactions: "EDITransaction",
  };
  const bases = {
    ...bodies,
    exports: { name: "a", type: "simple" },
    users: { sharedWithUser: { email: "a@example.com" } },
  };
  const paths = { jobs: "jobs?createdAt_gte=0", users: "ashares" };
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(schemas)),
    fc.nat(),
    value,
    async (name, at, any) => {
      const fields = fieldsOf(document.components.schemas[schemas[name]]).concat("__proto__");
      const record = { ...bases[name], [fields[at % fields.length]]: any };
      const twin = await openTwin({ data: { accounts: { test: { [name]: [record] } } } }).catch((error) => error);
      if (twin instanceof Error) expect(twin.name).toBe("InputError");
      else if (name === "ediTransactions")
        expect((await twin.send("POST", "/v1/ediTransactions/query")).status).toBe(200);
      else expect((await twin.send("GET", `/v1/${paths[name] ?? name}`)).status).toBe(200);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

const patchPaths = [
  "/name",
  "/debugUntil",
  "/schedule",
  "/disabled",
  "/logging/mode",
  "/http/concurrencyLevel",
  "/__proto__/a",
  "",
];

function fieldsOf({ $ref, allOf = [], properties = {} }) {
  if ($ref) return fieldsOf(document.components.schemas[$ref.split("/").at(-1)]);
  return [...Object.keys(properties), ...allOf.flatMap(fieldsOf)];
}
