import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { httpConnection, nobody, openTwin, sample } from "./celigo-twin.js";

describe("accounts", () => {
  test("each token has its own, and another's id is a 404", async () => {
    const { send, create } = await openTwin();
    const { _id } = await create("scripts", { name: "a" });
    const other = { token: "other" };
    await send("POST", "/v1/scripts", { name: "b" }, other);
    expect((await send("GET", `/v1/scripts/${_id}`, undefined, other)).body.errors[0].message).toBe(
      "Script not found.",
    );
    expect((await send("GET", "/v1/tokenInfo")).body).not.toEqual(
      (await send("GET", "/v1/tokenInfo", undefined, other)).body,
    );
  });

  test("a 401 is a bare message, and a 403 has Celigo's code", async () => {
    const { send } = await openTwin();
    const post = (token) => send("POST", "/v1/scripts", { name: "a" }, { token });
    expect((await post("")).body).toEqual({ message: "Unauthorized" });
    expect((await post("invalid")).body).toEqual({ message: "Bearer Authentication Failed" });
    expect((await post("readonly")).problems).toEqual(["insufficient_permissions"]);
  });

  test("the seed decides the ids", async () => {
    const idFor = async (seed) => (await (await openTwin({ seed })).create("scripts", { name: "a" }))._id;
    expect(await idFor(1)).toBe(await idFor(1));
    expect(await idFor(1)).not.toBe(await idFor(2));
  });

  test("it takes what ordinary clients send", async () => {
    const { send } = await openTwin("sample");
    const headers = { authorization: "bearer test", "content-type": "Application/JSON; charset=UTF-8" };
    expect((await send("POST", "/v1/scripts/?unknown=1", { name: "é", more: 1 }, { headers })).body).toMatchObject({
      name: "é",
      more: 1,
    });
    const patch = { headers: { "content-type": "application/json-patch+json" } };
    expect((await send("PATCH", `/v1/flows/${sample.flows}`, [], patch)).status).toBe(204);
    const form = { headers: { "content-type": "application/x-www-form-urlencoded" }, text: "" };
    expect((await send("POST", `/v1/flows/${sample.flows}/run`, undefined, form)).status).toBe(200);
  });
});

describe("writes", () => {
  test("PUT erases what is left out, and read-only fields are dropped", async () => {
    const { send, create } = await openTwin();
    const script = await create("scripts", { name: "a", content: "x", _id: 1, createdAt: 1, lastModified: 1 });
    const { body } = await send("PUT", `/v1/scripts/${script._id}`, { name: "b", _id: nobody, debugUntil: "soon" });
    expect(body).toEqual({ _id: script._id, name: "b", createdAt: script.createdAt, lastModified: expect.any(String) });
  });

  test("a flow's PUT needs no name, and a file definition's no rules", async () => {
    const { send } = await openTwin("sample");
    const flow = (await send("PUT", `/v1/flows/${sample.flows}`, { description: "d" })).body;
    expect([flow.name, flow.pageGenerators]).toEqual(["", undefined]);
    const bare = { name: "a", version: "1", format: "delimited" };
    expect((await send("PUT", `/v1/filedefinitions/${sample.filedefinitions}`, bare)).body).not.toHaveProperty("rules");
    expect((await send("POST", "/v1/filedefinitions", bare)).problems).toEqual(["invalid_field rules"]);
  });

  test("lastModified moves within one millisecond, and a stale one gets 409", async () => {
    const { send, create, get } = await openTwin();
    const first = await create("scripts", { name: "a" });
    const path = `/v1/scripts/${first._id}`;
    const second = await send("PUT", path, first);
    expect(second.body.lastModified > first.lastModified).toBe(true);
    expect(second.entry.effect).toEqual({ kind: "update", resource: path, version: 2, conditional: true });
    expect(await send("PUT", path, { ...first, name: "late" })).toMatchObject({
      status: 409,
      entry: { applied: false },
    });
    expect(await get(path)).toEqual(second.body);
  });

  test("a rival's change shows, survives a fresh read, and is lost to a blind write", async () => {
    const { send, create, get } = await openTwin({
      faults: [{ match: "replaceScript", sequence: [{ conflict: true }] }],
    });
    const script = await create("scripts", { name: "a" });
    const path = `/v1/scripts/${script._id}`;
    expect(await send("PUT", path, script)).toMatchObject({ status: 409, entry: { rival: { version: 2 } } });
    expect((await send("PUT", path, script)).status).toBe(409);
    expect((await send("PUT", path, await get(path))).body.rivalEdits).toBe(1);
    const blind = await send("PUT", path, { name: "b" });
    expect([blind.body.rivalEdits, blind.entry.effect.conditional]).toEqual([undefined, false]);
  });

  const step = { type: "import", _importId: sample.imports };
  const definition = { name: "a", version: "1", rules: [] };
  test.each([
    ["connections", { name: "", type: "http" }, ["invalid_field name", "invalid_field http.baseURI"]],
    [
      "connections",
      { ...httpConnection({ mediaType: "x" }), _borrowConcurrencyFromConnectionId: nobody },
      ["invalid_field http.mediaType", "invalid_ref _borrowConcurrencyFromConnectionId"],
    ],
    ["connections", { type: "filesystem" }, ["invalid_field _agentId", "invalid_field filesystem"]],
    [
      "connections",
      { ...httpConnection({ targetConcurrencyLevel: 2 }), autoRecoverRateLimitErrors: false },
      ["invalid_concurrency_level http.targetConcurrencyLevel"],
    ],
    ["filedefinitions", { ...definition, format: "delimited/x12" }, ["global_id_not_provided globalId"]],
    [
      "filedefinitions",
      { ...definition, format: "fixed", fixed: { rowDelimiter: "\n" } },
      ["invalid_field fixed.paddingChar"],
    ],
    [
      "filedefinitions",
      { ...definition, format: "delimited", rules: { a: "é".repeat(11_000) } },
      ["invalid_field rules"],
    ],
    [
      "integrations",
      { flowGroupings: [{ name: "Unassigned" }, { name: "a" }, { name: "a" }] },
      ["invalid_flowgrouping_name flowGroupings.0.name", "duplicate_field flowGroupings.2.name"],
    ],
    ["exports", { type: "delta" }, ["missing_required_field delta", "missing_required_field _connectionId"]],
    [
      "exports",
      { _connectionId: nobody, hooks: { preParse: { _scriptId: nobody } } },
      ["invalid_ref _connectionId", "invalid_ref hooks.preParse._scriptId"],
    ],
    [
      "imports",
      { _connectionId: sample.connections, adaptorType: "NetSuiteImport" },
      ["invalid_connection_type _connectionId"],
    ],
    ["imports", { _connectionId: sample.connections, http: { method: "POST" } }, ["invalid_field http.method"]],
    [
      "flows",
      { _integrationId: nobody, pageGenerators: [{ _exportId: sample.imports }] },
      ["invalid_ref _integrationId", "invalid_ref pageGenerators.0._exportId"],
    ],
    ["flows", { pageProcessors: [step, step] }, ["invalid_flow pageProcessors.1._importId"]],
    ["flows", { pageProcessors: [step], routers: [{}] }, ["invalid_branched_flow_config routers"]],
    [
      "flows",
      { routers: [{ branches: [{ pageProcessors: [{ type: "export" }] }] }] },
      ["missing_required_field routers.0.branches.0.pageProcessors.0._exportId"],
    ],
    [
      "flows",
      { _flowGroupingId: nobody, schedule: "daily" },
      ["flowgrouping_not_belong _flowGroupingId", "schedule_not_supported schedule"],
    ],
    ["connections", { ...httpConnection(), _agentId: "agent" }, ["invalid_ref _agentId"]],
    ["flows", { schedule: "? 5 25 ? * *" }, ["invalid_value schedule"]],
  ])("%s: all wrong fields come at once, and nothing is stored (%#)", async (name, body, problems) => {
    const { send, get } = await openTwin("sample");
    const before = await get(`/v1/${name}`);
    expect(await send("POST", `/v1/${name}`, { name: "a", ...body })).toMatchObject({ status: 422, problems });
    expect(await get(`/v1/${name}`)).toEqual(before);
  });

  test("the server derives an adaptor, and registers a flow's connections", async () => {
    const { create, get, send } = await openTwin("sample");
    expect(await create("exports", { name: "a", type: "webhook", webhook: { key: "k" } })).toMatchObject({
      adaptorType: "WebhookExport",
      webhook: { key: "******" },
    });
    expect((await get(`/v1/imports/${sample.imports}`)).adaptorType).toBe("FTPImport");
    expect((await get(`/v1/integrations/${sample.integrations}`))._registeredConnectionIds).toHaveLength(2);
    expect((await send("POST", "/v1/flows", { name: "a", _integrationId: "x" })).status).toBe(400);
  });

  test.each([
    ["0", "5"],
    ["0,30", "5,35"],
    ["*/15", "5-59/15"],
    ["0-59/10", "5-59/10"],
    ["*/5", "*/5"],
    ["7", "7"],
  ])("a schedule at minute %s is stored as %s", async (sent, stored) => {
    const { create } = await openTwin();
    expect((await create("flows", { name: "a", schedule: `? ${sent} 6 ? * MON-FRI` })).schedule).toBe(
      `? ${stored} 6 ? * MON-FRI`,
    );
  });

  test("any schedule is refused, or stored in a form that a later PUT leaves alone", async () => {
    const { send } = await openTwin();
    const field = fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom("*", "?", "1") },
      fc.stringMatching(/^[0135*][-,/0-9]{0,4}$/),
    );
    const property = fc.asyncProperty(fc.array(field, { minLength: 4, maxLength: 5 }), async (fields) => {
      const { status, body } = await send("POST", "/v1/flows", { name: "a", schedule: `? ${fields.join(" ")}` });
      if (status !== 201) expect(status).toBe(422);
      else expect((await send("PUT", `/v1/flows/${body._id}`, body)).body.schedule).toBe(body.schedule);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("secrets", () => {
  const withPassword = (password) =>
    httpConnection({ ping: {}, auth: { type: "basic", basic: { username: "u", password } } });

  test("a mask sent back keeps the secret, a new value replaces it, and none clears it", async () => {
    const { send, create, get } = await openTwin();
    const created = await create("connections", withPassword("invalid"));
    const path = `/v1/connections/${created._id}`;
    expect([created.http.auth.basic, created.offline]).toEqual([{ username: "u", password: "******" }, true]);
    await send("PUT", path, created);
    expect(await send("GET", `${path}/ping`)).toMatchObject({ status: 200, problems: [401] });
    await send("PUT", path, withPassword("better"));
    expect([await get(`${path}/ping`), (await get(path)).offline]).toEqual([{ code: 200 }, false]);
    expect((await send("PUT", path, withPassword(undefined))).body.http.auth.basic).toEqual({ username: "u" });
  });

  test("a stored token cannot be left out", async () => {
    const { send, create } = await openTwin();
    const withToken = (token) =>
      httpConnection({ auth: { type: "token", token: { token } }, encrypted: { a: 1 }, unencrypted: { key: "k" } });
    const { _id, http } = await create("connections", withToken("t"));
    expect([http.auth.token.token, http.encrypted, http.unencrypted]).toEqual(["******", "******", { key: "k" }]);
    expect((await send("PUT", `/v1/connections/${_id}`, withToken(undefined))).problems).toEqual([
      "invalid_field http.auth.token.token",
    ]);
  });

  test("an unsaved connection fails its test only where it has a ping", async () => {
    const { send } = await openTwin();
    const ping = (http) =>
      send("POST", "/v1/connections/ping", httpConnection({ baseURI: "https://shop.invalid/", ...http }));
    expect((await ping({})).body).toEqual({ code: 200 });
    expect((await ping({ ping: {} })).problems).toEqual(["invalid_host"]);
  });
});

describe("deleting", () => {
  test("what is in use stays, and the advised order works", async () => {
    const { send } = await openTwin("sample");
    const remove = (name, id = sample[name]) => send("DELETE", `/v1/${name}/${id}`);
    const refused = await remove("connections");
    expect(refused.problems).toEqual(Array(3).fill("dependencies_not_deleted"));
    expect(refused.body.errors[0].message).toContain(`export ${sample.exports}`);
    for (const name of ["integrations", "exports", "imports", "scripts"]) expect((await remove(name)).status).toBe(422);

    await send("PUT", `/v1/flows/${sample.disabledFlow}`, { name: "No steps" });
    for (const name of ["flows", "exports", "imports", "scripts", "connections", "integrations"]) {
      expect([(await remove(name)).status, (await remove(name)).status]).toEqual([204, 404]);
    }
  });

  test("a file definition goes even while an export names it", async () => {
    const { send, create } = await openTwin("sample");
    const user = await create("exports", {
      name: "a",
      type: "simple",
      file: { fileDefinition: { _id: sample.filedefinitions } },
    });
    expect((await send("DELETE", `/v1/filedefinitions/${sample.filedefinitions}`)).status).toBe(204);
    expect((await send("PUT", `/v1/exports/${user._id}`, user)).status).toBe(200);
  });
});

describe("PATCH", () => {
  const replace = (path, value) => ({ op: "replace", path, value });

  test("applies all of its operations or none", async () => {
    const { send, get } = await openTwin("sample");
    const path = `/v1/flows/${sample.flows}`;
    const before = await get(path);
    expect((await send("PATCH", path, [replace("/name", "b"), replace("/pageGenerators", [])])).problems).toEqual([
      "update_not_allowed pageGenerators",
    ]);
    expect((await send("PATCH", path, [replace("/name", "b"), replace("/disabled", "yes")])).problems).toEqual([
      "invalid_field disabled",
    ]);
    expect(await get(path)).toEqual(before);

    await send("PATCH", path, [
      replace("/logging/mode", "debug"),
      replace("/schedule/cron", "x"),
      { op: "add", path: "/description", value: "d" },
    ]);
    await send("PUT", path, { ...(await get(path)), logging: { mode: "off" } });
    expect(await get(path)).toMatchObject({ logging: { mode: "debug" }, schedule: before.schedule, description: "d" });
    await send("PATCH", path, [{ op: "remove", path: "/description" }]);
    expect(await get(path)).not.toHaveProperty("description");
  });

  test("each type has its own paths", async () => {
    const { send, clock, get } = await openTwin("sample");
    const patch = async (name, ...operation) =>
      (await send("PATCH", `/v1/${name}/${sample[name]}`, [replace(...operation)])).status;
    const inMinutes = (minutes) => new Date(clock.now() + minutes * 60_000).toISOString();
    expect(await patch("exports", "/name", "b")).toBe(422);
    expect([
      await patch("scripts", "/debugUntil", inMinutes(60)),
      await patch("imports", "/debugUntil", inMinutes(61)),
    ]).toEqual([204, 422]);
    expect([
      await patch("connections", "/http/concurrencyLevel", 3),
      await patch("connections", "/ftp/concurrencyLevel", 3),
    ]).toEqual([204, 422]);
    expect((await get(`/v1/connections/${sample.connections}`)).http.concurrencyLevel).toBe(3);
    expect(await patch("filedefinitions", "/name", "b")).toBe(405);
  });
});

test("a wrong field is named once, in plain words", async () => {
  const { send } = await openTwin();
  const { body } = await send("POST", "/v1/filedefinitions", { name: "", version: 1, format: "delimited", rules: [] });
  expect(body.errors.map(({ message }) => message)).toEqual(["name must not be empty.", "version must be string."]);
});
