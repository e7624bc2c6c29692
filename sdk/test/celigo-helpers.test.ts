import { createCeligo, isCeligoError } from "@evenkeel/sdk/celigo";
import { describe, expect, test } from "vitest";
import { lostReply, lostRequest, twin } from "./support/celigo.js";

const sampleId = (suffix) => `63a1f2c9d4b1e70011a35f${suffix}`;
const [flow, step, user, shop] = ["51", "41", "71", "11"].map(sampleId);
const sample = (runs, rest) => twin({ data: { accounts: { "*": "sample" }, runs }, ...rest });

describe("createCeligo", () => {
  test.each([
    [undefined, "https://api.integrator.io"],
    ["eu", "https://api.eu.integrator.io"],
    ["au", "https://api.au.integrator.io"],
    ["ca", "https://api.ca.integrator.io"],
  ])("region %s is %s", async (region, origin) => {
    // This fetch sends nothing: it answers with the address that it was given.
    const celigo = createCeligo({ token: "t", region, fetch: async ({ url }) => Response.json(url) });
    expect(await celigo.account.tokenInfo()).toBe(`${origin}/v1/tokenInfo`);
  });

  test("a wrong option or id is refused before anything is sent", async () => {
    const { celigo, connect, requests } = await sample();
    expect(() => connect({ region: "EU" })).toThrow(/us, eu, au, ca/);
    expect(() => connect({ baseUrl: "http://127.0.0.1:4010/v1" })).toThrow(/without \/v1/);
    expect(() => celigo.flows.list({}, { maxItems: -1 })).toThrow(/maxItems/);
    for (const id of ["", "..", undefined]) await expect(celigo.state.delete(id)).rejects.toThrow(TypeError);
    await expect(celigo.flows.runAndWait(flow, { timeoutMs: 5 })).rejects.toThrow(/totalMs/);
    await expect(celigo.flows.runAndWait(flow, { totalMs: -5 })).rejects.toThrow(/totalMs/);
    expect(requests()).toEqual([]);
  });

  test("it keeps to Celigo's bucket", async () => {
    const world = await twin({ limits: [{ type: "bucket", limit: 300, intervalMs: 1000, burst: 1000 }] });
    await world.run(Promise.all(Array.from({ length: 1150 }, () => world.celigo.account.tokenInfo())));
    expect(world.requests().filter(({ status }) => status !== 200)).toEqual([]);
  });

  test("typed calls follow the document on what is safe to repeat", async () => {
    const world = await sample([], { faults: [{ sequence: [lostReply, "pass", lostReply] }] });
    expect((await world.run(world.celigo.POST("/v1/ediTransactions/query", { body: {} }))).attempts).toBe(2);
    const toggle = world.celigo.PUT("/v1/ashares/{_id}/disable", { params: { path: { _id: user } } });
    expect((await world.run(toggle)).error).toMatchObject({ applied: "unknown", attempts: 1 });
  });
});

test("a resource is read, patched and deleted, and a refusal is thrown with its code", async () => {
  const { celigo, failure, connect } = await sample();
  await celigo.flows.patch(flow, [{ op: "replace", path: "/name", value: "Renamed" }]);
  expect((await celigo.flows.find(flow)).name).toBe("Renamed");
  const inUse = await failure(celigo.connections.delete(shop));
  expect([isCeligoError(inUse, "dependencies_not_deleted"), isCeligoError(inUse, "invalid_ref")]).toEqual([
    true,
    false,
  ]);
  await celigo.flows.delete(flow);
  expect(await celigo.flows.find(flow)).toBeUndefined();
  expect((await failure(celigo.flows.get(flow))).kind).toBe("not_found");
  expect((await failure(connect({ token: "invalid" }).flows.find(flow))).kind).toBe("unauthorized");
  const invalid = await failure(celigo.connections.create({ name: "", type: "http" }));
  expect(Object.keys(invalid.fields)).toEqual(["name", "http.baseURI"]);
});

describe("waiting for a job", () => {
  test.each([
    [{}, "success"],
    [{ errors: 2 }, "partial"],
    [{ status: "failed" }, "failed"],
    [{ runningMs: 10_000_000 }, "timed_out"],
  ])("a run of %j is %s", async (rule, outcome) => {
    const { celigo, run } = await sample([rule]);
    const seen = [];
    const result = await run(celigo.flows.runAndWait(flow, { onProgress: ({ status }) => seen.push(status) }));
    expect(result).toMatchObject({ outcome, job: { _id: result.jobId, status: seen.at(-1) } });
    expect(seen[0]).toBe("queued");
  });

  test("a cancel whose reply was lost still cancels", async () => {
    const { celigo, run, stage } = await sample([{ runningMs: 60_000 }]);
    const { _jobId } = await run(celigo.flows.run(flow));
    stage({ match: "PUT *", sequence: [{ status: 503, retryAfter: 2, when: "after" }] });
    expect((await run(celigo.jobs.cancel(_jobId))).status).toBe("canceled");
    expect((await run(celigo.jobs.wait(_jobId))).outcome).toBe("cancelled");
  });

  test("a minute of failed polls is not a failed job", async () => {
    const faults = [{ match: "GET /v1/jobs/*", between: [0, 60_000], fault: { status: 500 } }];
    const { celigo, run } = await sample([], { faults });
    expect((await run(celigo.flows.runAndWait(flow))).outcome).toBe("success");
  });

  test("an abort ends the wait, names the job, and leaves no timer", async () => {
    const { celigo, failure, later, clock } = await sample([{ runningMs: 60_000 }]);
    const controller = new AbortController();
    later(5000, () => controller.abort());
    const error = await failure(celigo.flows.runAndWait(flow, { signal: controller.signal }));
    expect(error).toMatchObject({ kind: "aborted", applied: "unknown", body: { status: "running" } });
    expect(clock.pending()).toBe(0);
  });
});

test("flow errors are counted, resolved and retried", async () => {
  const { celigo, run } = await sample();
  const open = async () => (await celigo.flowErrors.counts(flow)).find((row) => row._expOrImpId === step).numError;
  const [first, second, ...rest] = await celigo.flowErrors.list(flow, step).toArray();
  await celigo.flowErrors.resolve(flow, step, [second.errorId]);
  expect(await celigo.flowErrors.listResolved(flow, step).toArray()).toContainEqual(expect.objectContaining(second));
  const job = await celigo.flowErrors.retry(flow, step, [first.retryDataKey]);
  expect((await run(celigo.jobs.wait(job._id))).outcome).toBe("success");
  expect(await open()).toBe(rest.length);
  expect(await celigo.flowErrors.retry(flow, step, ["none"])).toBeUndefined();
});

test("state is kept for the account and for each resource", async () => {
  const { celigo } = await sample();
  const own = celigo.state.of("imports", step);
  await celigo.state.clear();
  await own.set("last/run", { at: 1 });
  expect([await own.keys(), await own.get("last/run")]).toEqual([["last/run"], { at: 1 }]);
  expect([await celigo.state.keys(), await celigo.state.find("last/run")]).toEqual([[], undefined]);
  await own.delete("last/run");
  expect(await own.keys()).toEqual([]);
});

test.each([lostReply, lostRequest])("a user is invited, changed and disabled once after %j", async (fault) => {
  const sequence = [fault, ...(fault === lostRequest ? ["pass"] : [])];
  const world = await sample([], {
    faults: [{ match: ["POST *", "PUT *"], sequence: Array(3).fill(sequence).flat() }],
  });
  const { users } = world.celigo;
  const invited = await world.run(users.invite({ email: "new@example.com", accessLevel: "monitor" }));
  await world.run(users.update(invited._id, (old) => ({ ...old, accessLevel: "manage" })));
  await world.run(Promise.all([users.setDisabled(user, true), users.setDisabled(user, true)]));
  expect([(await users.get(invited._id)).accessLevel, (await users.get(user)).disabled]).toEqual(["manage", true]);
  expect(world.applied(/./)).toHaveLength(3);
});

test("the account and EDI operations give their data", async () => {
  const { account, edi, jobs } = (await sample()).celigo;
  for (const list of ["applications", "sharedAccounts", "stackShares", "sharedStacks"]) {
    expect(await account[list]()).toContainEqual(expect.objectContaining({ _id: expect.any(String) }));
  }
  expect(await (await twin()).celigo.account.sharedAccounts()).toEqual([]);
  const rejected = (await edi.query({ fileType: "X12" })).find(({ faStatus }) => faStatus === "rejected");
  expect(await edi.faDetails(rejected._id, "X12")).toHaveProperty("Group");
  expect(await edi.file(rejected.documentNumber, rejected.documentType)).toMatch(/^ISA/);
  expect(await jobs.fileUrls(rejected._flowJobId, [rejected.s3Key])).toHaveLength(1);
  const ediTransactions = [{ _id: rejected._id, faStatus: "received" }];
  expect(await edi.patch({ fileType: "X12", ediTransactions })).toMatchObject(ediTransactions);
});
