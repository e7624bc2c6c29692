import { describe, expect, test } from "vitest";
import { nobody, openTwin, sample } from "./celigo-twin.js";

describe("state", () => {
  test("a PUT answers in text, and scopes never mix", async () => {
    const { send, get } = await openTwin("sample");
    const own = `/v1/exports/${sample.exports}/state`;
    expect(await send("PUT", `${own}/__proto__`, { a: 1 })).toMatchObject({ status: 201, body: "Created" });
    expect(await send("PUT", `${own}/__proto__`, [2])).toMatchObject({ status: 200, body: "OK" });
    expect([await get(`${own}/__proto__`), await get("/v1/state")]).toEqual([[2], { keys: ["cursor"] }]);
    await send("DELETE", own);
    expect([(await send("GET", `${own}/__proto__`)).status, await get("/v1/state/cursor")]).toEqual([
      404,
      { lastOrder: 1042 },
    ]);
  });

  test("it refuses empty values, an eleventh key and flows", async () => {
    const { send } = await openTwin("sample");
    const put = (key, value, name = "imports") => send("PUT", `/v1/${name}/${sample[name]}/state/${key}`, value);
    expect((await put("a", {})).problems).toEqual(["missing_request_body"]);
    expect(await put("a", [1], "flows")).toMatchObject({ status: 403, problems: ["invalid_ref"] });
    for (let key = 0; key < 10; key++) await put(key, [1]);
    expect([(await put(10, [1])).problems, (await put(9, [2])).status]).toEqual([["limit_reached"], 200]);
  });
});

describe("users", () => {
  const user = `/v1/ashares/${sample.ashares}`;

  test("disable toggles, and is refused for a pending invitation", async () => {
    const { send, get } = await openTwin("sample");
    const toggle = async () => (await send("PUT", `${user}/disable`)).entry.repeatable || (await get(user)).disabled;
    expect([await toggle(), await toggle()]).toEqual([true, false]);
    const put = async (action) => (await send("PUT", `/v1/ashares/${sample.dismissed}/${action}`)).status;
    expect([await put("disable"), await put("reinvite"), await put("reinvite")]).toEqual([400, 204, 400]);
  });

  test("PUT clears some fields and keeps others", async () => {
    const { send, get } = await openTwin("sample");
    expect((await send("PUT", user, await get(user))).status).toBe(400);
    expect((await send("PUT", user, {})).status).toBe(422);
    await send("PUT", user, { accessLevel: "monitor", accountMFARequired: true, accountSSORequired: true });
    await send("PUT", user, {
      integrationAccessLevel: [{ _integrationId: sample.integrations, accessLevel: "manage" }],
      disabled: true,
    });
    const { accessLevel, accountMFARequired, accountSSORequired, disabled } = await get(user);
    expect([accessLevel, accountMFARequired, accountSSORequired, disabled]).toEqual([
      undefined,
      undefined,
      true,
      undefined,
    ]);
  });

  test("a batch of invitations reports each address", async () => {
    const { send, get } = await openTwin();
    const { body } = await send("POST", "/v1/invite/multiple", {
      emails: ["a@example.com", "A@example.com", "a@gmail.com"],
      accessLevel: "monitor",
    });
    expect(body.map(({ doc, errors }) => errors?.[0].code ?? doc.accepted)).toEqual([
      false,
      "invalid_invite",
      "create_not_allowed",
    ]);
    expect(await get("/v1/ashares")).toEqual([body[0].doc]);
    expect((await send("GET", `/v1/ashares/${body[0].doc.sharedWithUser._id}`)).status).toBe(404);
  });
});

describe("EDI", () => {
  test.each([
    [undefined, ["PO-1002", "ASN-3001", "INV-2001", "PO-1001"]],
    [{ fileType: "X12", direction: "Outbound", limit: 1 }, ["ASN-3001"]],
    [{ documentType: "850", startDate: 0, endDate: Date.UTC(2030) }, ["PO-1001"]],
    [{ startDate: Date.UTC(2030) }, []],
    [{ limit: 0 }, []],
    [{ direction: "inbound" }, []],
    [{ colour: "red" }, []],
    [{ _integrationId: nobody }, []],
    [{ fileType: "x12" }, "invalid_filetype"],
    [{ limit: "5" }, "invalid_limit_value"],
    [{ limit: 1001 }, "invalid_limit_value"],
    [{ limit: -1 }, "invalid_limit_value"],
    [{ startDate: 2, endDate: 1 }, "invalid_date_range"],
  ])("the query %j gives %j", async (query, expected) => {
    const { body } = await (await openTwin("sample")).send("POST", "/v1/ediTransactions/query", query);
    expect(body.errors?.[0].code ?? body.ediTransactions.map(({ documentNumber }) => documentNumber)).toEqual(expected);
  });

  test("PATCH skips what it does not know", async () => {
    const { send } = await openTwin("sample");
    const patch = async (body) => (await send("PATCH", "/v1/ediTransactions", body)).body.ediTransactions;
    const ediTransactions = [nobody, sample.received].map((_id) => ({ _id, faStatus: "notReceived" }));
    for (const body of [{}, { fileType: "X12", ediTransactions: [] }, { fileType: "EDIFACT", ediTransactions }])
      expect(await patch(body)).toEqual([]);
    const changed = await patch({ fileType: "X12", ediTransactions });
    expect(changed).toMatchObject([ediTransactions[1]]);
    expect((await send("POST", "/v1/ediTransactions/query", { limit: 1 })).body.ediTransactions).toEqual(changed);
  });

  test.each([
    [`ediTransactions/${sample.rejected}/faDetails`, 404, "invalid_ref"],
    [`ediTransactions/${sample.rejected}/faDetails?fileType=EDIFACT`, 404, "invalid_ref"],
    [`ediTransactions/${sample.received}/faDetails?fileType=X12`, 404, "invalid_ref"],
    [`ediTransactions/${sample.rejected}/faDetails?fileType=x`, 400, "invalid_filetype"],
    ["edi/documents/PO-1001/ediFile", 400, "document_type_required"],
    ["edi/documents/PO-1001/ediFile?documentType=EDIFACT", 400, "edi_invalid_document_type"],
    ["edi/documents/PO-1001/ediFile?documentType=810", 404, "invalid_ref"],
  ])("%s is a %d", async (path, status, code) => {
    expect(await (await openTwin("sample")).send("GET", `/v1/${path}`)).toMatchObject({
      status,
      body: { errors: [{ code }] },
    });
  });

  test("a file comes by its number, or by a link that needs no token", async () => {
    const { send, get } = await openTwin("sample");
    const file = await get("/v1/edi/documents/PO-1001/ediFile?documentType=850");
    expect(file).toContain("BEG*00*SA*PO-1001");
    const [{ _flowJobId, s3Key }] = (await send("POST", "/v1/ediTransactions/query", { documentType: "850" })).body
      .ediTransactions;
    const sign = (key) => send("POST", `/v1/jobs/${_flowJobId}/files/signedURL`, { fileIds: [key] });
    expect((await send("GET", (await sign(s3Key)).body.signedURLs[0], undefined, { token: "" })).body).toBe(file);
    expect((await sign("other")).status).toBe(204);
  });
});

describe("a scenario's data", () => {
  test("seeds named tokens and all others apart, and each gets a copy", async () => {
    const { send } = await openTwin({ data: { accounts: { test: { scripts: [{ name: "mine" }] }, "*": "sample" } } });
    const names = async (token) =>
      (await send("GET", "/v1/scripts", undefined, { token })).body.map(({ name }) => name);
    await send("POST", "/v1/scripts", { name: "new" }, { token: "a" });
    expect([await names("test"), await names("a"), await names("constructor")]).toEqual([
      ["mine"],
      ["Keep every order", "new"],
      ["Keep every order"],
    ]);
  });

  test("takes records saved from an earlier run without reusing their ids", async () => {
    const earlier = await openTwin();
    const scripts = [];
    for (const name of "abcd") scripts.push(await earlier.create("scripts", { name }));
    const { create, get } = await openTwin({ data: { accounts: { test: { scripts: scripts.slice(2) } } } });
    await create("scripts", { name: "e" });
    const listed = await get("/v1/scripts");
    expect(listed).toEqual(expect.arrayContaining(scripts.slice(2)));
    expect(new Set(listed.map(({ _id }) => _id)).size).toBe(3);
  });

  const account = (records) => ({ accounts: { t: records } });
  test.each([
    [{ account: {} }, "data.account is not allowed. Use accounts, runs."],
    [account({ script: [] }), "data.accounts.t.script is not allowed. Use integrations,"],
    [account("simple"), "data.accounts.t must"],
    [{ runs: [{ status: "faild" }] }, 'data.runs.0.status must be one of "completed", "failed"'],
    [account({ scripts: [{ name: "a" }, {}] }), "data.accounts.t.scripts[1]: name is required"],
    [account({ scripts: [{ name: "a", _id: "1" }] }), "_id must be 24"],
    [
      account({ scripts: [{ name: "a", _id: nobody }], flows: [{ name: "a", _id: nobody }] }),
      "flows[0]: _id is that of an earlier record",
    ],
    [account({ exports: [{ name: "a", _connectionId: nobody }] }), "_connectionId names none of your connections"],
    [account({ jobs: [{ status: "running" }] }), "status must be final"],
    [account({ jobs: [{ numError: { toString: 1 } }] }), "numError must be integer"],
    [account({ flowErrors: [{}] }), "_flowId and _stepId must name"],
    [account({ users: [{}] }), "sharedWithUser.email is required"],
  ])("refuses %j, and the state stays", async (data, message) => {
    const { mock, get } = await openTwin("sample");
    expect(() => mock.setScenario({ data })).toThrow(message);
    expect(await get("/v1/scripts")).toHaveLength(1);
  });

  test("holds what the command's file definition examples need", async () => {
    const { send, get } = await openTwin("sample");
    const path = "/v1/filedefinitions/63a1f2c9d4b1e70011a35f2c";
    const { description, ...definition } = await get(path);
    definition.rules.elements[0].name = "orderId";
    expect([typeof description, (await send("PUT", path, definition)).body.rules]).toEqual([
      "string",
      definition.rules,
    ]);
    expect((await send("DELETE", path)).status).toBe(204);
  });
});
