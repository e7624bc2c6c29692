import fc from "fast-check";
import { expect, test } from "vitest";
import { openTwin, sample } from "./celigo-twin.js";

const scripts = (count) => ({
  data: { accounts: { test: { scripts: Array.from({ length: count }, (_, n) => ({ name: `${n}` })) } } },
});
const nextOf = ({ headers }) => /^<(http[^>]+)>; rel="next"$/.exec(headers.get("link") ?? "")?.[1];
const namesOf = ({ body }) => body.map(({ name }) => name);

test("an empty list is 204, except for stacks", async () => {
  const { send } = await openTwin();
  for (const path of ["flows", "ashares", "state", "shared/ashares", "shared/sshares", "jobs?createdAt_gte=0"]) {
    expect((await send("GET", `/v1/${path}`)).status).toBe(204);
  }
  expect((await send("GET", "/v1/shared/stacks")).body).toEqual([]);
  expect((await send("GET", "/v1/applications")).body).toEqual({ applications: [] });
});

test("a page holds 1,000 unless told otherwise", async () => {
  const { send } = await openTwin(scripts(1001));
  const first = await send("GET", "/v1/scripts");
  const second = await send("GET", nextOf(first));
  expect([first.body.length, namesOf(second), nextOf(second)]).toEqual([1000, ["1000"], undefined]);
});

test("the link keeps the query, follows on from skip, and outlives its cursor's row", async () => {
  const { send } = await openTwin(scripts(5));
  const first = await send("GET", "/v1/scripts?skip=1&limit=2&include=name");
  await send("DELETE", `/v1/scripts/${first.body[1]._id}`);
  const second = await send("GET", nextOf(first));
  expect([namesOf(first), namesOf(second), nextOf(second)]).toEqual([["1", "2"], ["3", "4"], undefined]);
  expect(Object.keys(second.body[0])).toEqual(["_id", "name"]);
});

test.each([
  "limit=0",
  "limit=1001",
  "limit=x",
  "after=x",
  "skip=-1",
  "include=a&exclude=b",
  "include=a-b",
  "exclude=a%20b",
])("?%s is a 400", async (query) => {
  const { status, body } = await (await openTwin()).send("GET", `/v1/exports?${query}`);
  expect([status, body.errors[0].code]).toEqual([400, "invalid_query_params"]);
});

test("include and exclude shape lists alone, and spare what identifies an item", async () => {
  const { get, send } = await openTwin("sample");
  const [whole] = await get("/v1/exports");
  const { _id, name, adaptorType, hooks, ...rest } = whole;
  expect(await get("/v1/exports?include=http.method,ftp.directoryPath,nothing")).toEqual([
    { _id, name, adaptorType, http: { method: "GET" } },
  ]);
  expect(await get("/v1/exports?exclude=name,hooks,http.method")).toEqual([
    { _id, name, adaptorType, ...rest, http: { relativeURI: "/orders" } },
  ]);
  expect(await get("/v1/exports?include&exclude=")).toEqual([whole]);
  expect(await get(`/v1/exports/${_id}?include=a-b`)).toEqual(whole);
  expect((await send("GET", "/v1/exports?include[]=name")).status).toBe(500);
  expect(await get("/v1/applications?exclude=refs")).toEqual({ applications: [{ _id: "ftp" }, { _id: "shopify" }] });
});

test("any projection leaves the stored record and the prototypes alone", async () => {
  const { send, get } = await openTwin("sample");
  const before = await get("/v1/flows");
  const step = fc.constantFrom(
    "pageProcessors",
    "type",
    "logging",
    "mode",
    "name",
    "_id",
    "",
    "0",
    "__proto__",
    "constructor",
  );
  const list = fc.array(
    fc.array(step, { maxLength: 3 }).map((steps) => steps.join(".")),
    { maxLength: 4 },
  );
  const property = fc.asyncProperty(fc.constantFrom("include", "exclude"), list, async (name, paths) => {
    expect(namesOf(await send("GET", `/v1/flows?${name}=${paths}`))).toEqual(namesOf({ body: before }));
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect([await get("/v1/flows"), Object.keys(Object.prototype)]).toEqual([before, []]);
});

test("lists leave out a script's content, and queues unless asked", async () => {
  const { get } = await openTwin("sample");
  expect((await get("/v1/scripts?include=content"))[0]).not.toHaveProperty("content");
  expect(await get(`/v1/scripts/${sample.scripts}`)).toHaveProperty("content");
  expect((await get("/v1/connections"))[0]).not.toHaveProperty("queues");
  expect((await get("/v1/connections?fetchQueueSize=true"))[0]).toHaveProperty("queues");
});

test("filters pick, and sort_by puts the latest run first", async () => {
  const { send, create, clock } = await openTwin("sample");
  const { _id } = await create("flows", { name: "Mine", externalId: "x 1" });
  const names = async (path) => namesOf(await send("GET", `/v1/${path}`));
  expect(await names("flows?externalId=x+1")).toEqual(["Mine"]);
  expect(await names("flows?name=fill&disabled=true")).toEqual(["Backfill"]);
  expect(await names(`integrations/${sample.integrations}/flows`)).toEqual(["Orders to warehouse", "Backfill"]);
  await send("POST", `/v1/flows/${_id}/run`);
  await clock.advance(1000);
  const first = await send("GET", "/v1/flows?sort_by=lastExecutedAt&limit=2");
  expect([namesOf(first), namesOf(await send("GET", nextOf(first)))]).toEqual([
    ["Mine", "Orders to warehouse"],
    ["Backfill"],
  ]);
});

test("jobs page by a window of time, 1,001 at once", async () => {
  const jobs = Array.from({ length: 1003 }, () => ({ _flowId: sample.flows }));
  const { get, send } = await openTwin({ data: { accounts: { test: { jobs } } } });
  const first = await get(`/v1/jobs?_flowId=${sample.flows}`);
  const second = await get(`/v1/jobs?_flowId=${sample.flows}&createdAt_lte=${Date.parse(first.at(-1).createdAt) - 1}`);
  const times = [...first, ...second].map(({ createdAt }) => createdAt);
  expect([first.length, second.length, times]).toEqual([1001, 2, [...new Set(times)].sort().reverse()]);
  for (const query of ["", "status=failed", "createdAt_gte=soon", `type=import&_flowId=${sample.flows}`]) {
    const { status, body } = await send("GET", `/v1/jobs?${query}`);
    expect([status, body.errors[0].code]).toEqual([400, "invalid_query"]);
  }
});
