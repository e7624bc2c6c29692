import { request } from "node:http";
import { startMock } from "@evenkeel/mock-server";
import { describe, expect, test } from "vitest";
import { inMemory, onPort, pets } from "./support/weather.js";

const down = { faults: [{ fault: { status: 503 } }] };

test("the routes set the weather, read the journal and reset, and are themselves never faulted or journalled", async () => {
  const { call, statuses } = await inMemory();
  const json = async (...request: Parameters<typeof call>) => (await call(...request)).json();
  expect((await call("PUT /__evenkeel/scenario", { body: "faults:\n  - fault: { status: 503 }\n" })).status).toBe(200);
  expect(await json("GET /__evenkeel/health")).toEqual({ status: "ok" });
  expect(await statuses(2)).toEqual([503, 503]);

  const refusal = await call("PUT /__evenkeel/scenario", { json: { fault: [] } });
  expect([refusal.status, await refusal.text()]).toEqual([400, expect.stringContaining("fault is not a known key")]);
  expect(await json("GET /__evenkeel/scenario")).toEqual(down);
  expect(await json("GET /__evenkeel/journal?after=1")).toMatchObject({
    entries: [{ seq: 2, fault: { status: 503 } }],
    dropped: 0,
  });

  await call("POST /__evenkeel/reset");
  expect(await json("GET /__evenkeel/journal")).toEqual({ entries: [], dropped: 0 });
  expect(await json("PUT /__evenkeel/scenario", { body: "celigo" })).toMatchObject({ limits: [{ burst: 1000 }] });
  await call();
  expect(await json("GET /__evenkeel/status")).toMatchObject({ resets: 1, quotas: [{ limit: 1000, remaining: 999 }] });
  for (const [line, status] of Object.entries({
    "GET reset": 405,
    "GET nothing": 404,
    "GET journal?after=x": 400,
    "PUT scenario": 400,
  })) {
    expect((await call(line.replace(" ", " /__evenkeel/"))).status).toBe(status);
  }
});

test("metrics count requests, faults and writes, and a document's text stays inside its label", async () => {
  const spec = structuredClone(pets);
  spec.paths["/pets"].get.operationId = 'a"} 1\nb\\';
  const { call, clock, statuses } = await inMemory(
    { faults: [{ sequence: [{ status: 429, delayMs: 300 }] }] },
    { spec },
  );
  await clock.run(statuses(3));
  await call("DELETE /v1/pets/1");
  expect((await (await call("GET /__evenkeel/metrics")).text()).split("\n")).toEqual(
    expect.arrayContaining([
      String.raw`evenkeel_requests_total{operation="a\"} 1\nb\\",status="200"} 2`,
      'evenkeel_faults_total{kind="status"} 1',
      "evenkeel_rate_limited_total 1",
      "evenkeel_writes_applied_total 1",
      'evenkeel_request_duration_seconds_bucket{le="0.1"} 3',
      'evenkeel_request_duration_seconds_bucket{le="+Inf"} 4',
      "evenkeel_request_duration_seconds_sum 0.3",
    ]),
  );
});

describe("scopes", () => {
  const within = (name: string) => ({ token: "t", headers: { "x-evenkeel-scope": name } });

  test("each has its own state, scenario and journal", async () => {
    const { call, statuses, mock } = await inMemory({}, { spec: undefined });
    const { _id } = await (await call("POST /v1/scripts", { json: { name: "A" }, ...within("a") })).json();
    const read = async (name: string) => (await statuses(1, `GET /v1/scripts/${_id}`, within(name)))[0];
    expect([await read("a"), await read("b"), await read("")]).toEqual([200, 404, 404]);

    await call("PUT /__evenkeel/scenario", { json: { faults: [{ fault: { status: 418 } }] }, ...within("b") });
    mock.reset();
    expect([await read("a"), await read("b")]).toEqual([200, 418]);
    mock.setScenario(down);
    expect([await read("a"), await read("b"), await read("c")]).toEqual([503, 418, 503]);
    expect([mock, mock.scope("a"), mock.scope("b")].map((one) => one.journal().entries.length)).toEqual([0, 4, 3]);
  });

  test("past the limit a new one is refused until one is deleted", async () => {
    const { call, mock } = await inMemory();
    for (let count = 0; count < 10_000; count++) mock.scope(`${count}`).journal();
    const refusal = await call(undefined, within("more"));
    expect([refusal.status, await refusal.text()]).toEqual([400, expect.stringContaining("at most 10000 scopes")]);
    await call("DELETE /__evenkeel/scope", within("7"));
    expect((await call(undefined, within("more"))).status).toBe(200);
  });
});

test("past the limit on accounts a new credential is refused, and the known ones still work", async () => {
  const { statuses, mock } = await inMemory();
  for (let count = 0; count < 10_000; count++) await statuses(1, "HEAD /v1/pets", { token: `t${count}` });
  const statusFor = async (token: string) => (await statuses(1, undefined, { token }))[0];
  expect([await statusFor("more"), await statusFor("t9999")]).toEqual([507, 200]);
  mock.reset();
  expect(await statusFor("more")).toBe(200);
});

test.each([
  [{ spec: "flaky" }, "--scenario flaky"],
  [{ spec: undefined, basePath: "/api" }, "A base path needs a document"],
  [{ proxy: "not a url", stateful: true }, "choose proxy or stateful"],
  [{ journalSize: 0 }, "journalSize must be a whole number from 1"],
  [{ seed: 1.5 }, "seed must be a whole number"],
])("the options %j are refused", async (options, message) => {
  await expect(inMemory({}, options)).rejects.toThrow(message);
});

describe("safety", () => {
  const statusOf = (url: string, headers: object, method = "GET") =>
    new Promise((resolve, reject) => {
      request(url, { method, headers, agent: false }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });

  test("by default the controls answer only this machine's own programs and the dashboard", async () => {
    const { mock } = await onPort();
    const reset = (headers: object) => statusOf(`${mock.url}/__evenkeel/reset`, headers, "POST");
    expect(mock.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect([await reset({}), await reset({ origin: mock.url, "sec-fetch-site": "same-origin" })]).toEqual([200, 200]);
    const foreign = [
      { origin: "https://site.example" },
      { origin: "null" },
      { "sec-fetch-site": "cross-site" },
      { host: "site.example" },
    ];
    expect(await Promise.all(foreign.map(reset))).toEqual([403, 403, 403, 403]);
  });

  test("a wider address needs a token, which guards all but the health check", async () => {
    await expect(startMock({ spec: pets, host: "0.0.0.0" })).rejects.toThrow("control token");
    const { call } = await onPort({ controlToken: "sesame" });
    const journal = async (token?: string) => (await call("GET /__evenkeel/journal", { token })).status;
    expect([await journal(), await journal("sesam"), await journal("sesame!"), await journal("sesame")]).toEqual([
      401, 401, 401, 200,
    ]);
    expect([(await call("GET /__evenkeel/health")).status, (await call()).status]).toEqual([200, 200]);
  });

  test("a taken port is a clear error", async () => {
    const port = Number(new URL((await onPort()).mock.url).port);
    await expect(startMock({ spec: pets, port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is already in use`);
  });

  test("a preflight is neither faulted nor counted, and odd requests reach the engine", async () => {
    const { call, mock } = await onPort({ scenario: down });
    const asked = {
      origin: "https://app.example",
      "access-control-request-method": "PUT",
      "access-control-request-headers": "authorization",
    };
    const { status, headers } = await call("OPTIONS /v1/pets/1", { headers: asked });
    expect([status, headers.get("access-control-allow-headers"), mock.journal().entries]).toEqual([
      204,
      "authorization",
      [],
    ]);
    await call("GET /%zz");
    await call("PURGE /v1/pets");
    expect(mock.journal().entries.map((entry) => entry.status)).toEqual([404, 405]);
  });

  test("a body of unstated length is refused once it passes the limit", async () => {
    const { call } = await onPort();
    const body = new Blob([new Uint8Array(17 << 20)]).stream();
    expect((await call("POST /v1/pets", { body, duplex: "half" })).status).toBe(413);
  });
});

test("a scenario sent to the server is read as a file is", async () => {
  const { call } = await inMemory();
  const put = async (encoding) => {
    const body = Buffer.from("seed: 4\r\ndescription: café", encoding);
    return (await call("PUT /__evenkeel/scenario", { body })).json();
  };
  expect(await put("utf16le")).toEqual({ seed: 4, description: "café" });
  expect((await put("latin1")).errors[0].message).toContain("the body:2: this is not UTF-8");
});
