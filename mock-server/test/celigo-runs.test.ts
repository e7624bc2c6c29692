import { expect, test } from "vitest";
import { nobody, openTwin, sample, sampleWith } from "./celigo-twin.js";

const flow = `/v1/flows/${sample.flows}`;
const step = `${flow}/${sample.imports}`;

async function twinWith(...runs) {
  const twin = await openTwin(sampleWith({ runs }));
  const start = async (path = flow) => `/v1/jobs/${(await twin.send("POST", `${path}/run`)).body._jobId}`;
  const after = async (delayMs, path) => twin.clock.advance(delayMs).then(() => twin.get(path));
  return { ...twin, start, after, run: async () => after(1000, await start()) };
}

test("a job moves on the clock, and a second run meanwhile gets 409", async () => {
  const { send, start, after, get, clock } = await twinWith();
  const job = await start();
  expect(await after(199, job)).toMatchObject({ status: "queued", triggeredBy: (await get("/v1/tokenInfo"))._userId });
  expect((await after(1, job)).status).toBe("running");
  await clock.advance(799);
  expect(await send("POST", `${flow}/run`)).toMatchObject({ status: 409, problems: ["job_already_queued"] });

  const done = await after(60_000, job);
  expect(done).toMatchObject({ status: "completed", numSuccess: 20, numError: 0 });
  expect(Date.parse(done.endedAt) - Date.parse(done.createdAt)).toBe(1000);
  expect(await get(`/v1/jobs?_flowJobId=${done._id}`)).toMatchObject([
    { type: "import", numSuccess: 10 },
    { type: "export" },
  ]);
  expect([await get(`${flow}/jobs/latest`), (await get(flow)).lastExecutedAt]).toEqual([[done], done.startedAt]);
  expect((await send("POST", `${flow}/run`)).status).toBe(200);
  expect(clock.pending()).toBe(0);
});

test("the first rule that fits and is not used up decides", async () => {
  const { run } = await twinWith(
    { flow: "Other", errors: 9 },
    { flow: sample.flows, status: "failed", times: 1 },
    { flow: "Orders to warehouse", records: 5, errors: 2, times: 1 },
  );
  expect([await run(), await run(), await run()]).toMatchObject([
    { status: "failed", numPagesGenerated: 0 },
    { status: "completed", numSuccess: 8, numError: 2, numOpenError: 2 },
    { status: "completed", numError: 0 },
  ]);
});

test("new rules keep what was built, and new accounts do not", async () => {
  const { mock, run, create, get } = await twinWith();
  await create("scripts", { name: "Mine" });
  mock.setScenario({ data: { runs: [{ status: "failed" }] } });
  expect((await run()).status).toBe("failed");
  mock.setScenario({});
  expect([(await run()).status, (await get("/v1/scripts")).length]).toEqual(["completed", 2]);
  mock.setScenario({ data: { accounts: {} } });
  expect(await get("/v1/scripts")).toBeUndefined();
});

test("a disabled flow, and a source that is not the flow's, are refused", async () => {
  const { send } = await twinWith();
  expect((await send("POST", `/v1/flows/${sample.disabledFlow}/run`)).problems).toEqual(["inactive_flow"]);
  expect((await send("POST", `${flow}/run`, { _exportIds: [nobody] })).problems).toEqual(["invalid_ref _exportIds"]);
});

test("canceling takes a while, and an ended job answers 403", async () => {
  const { send, start, after } = await twinWith({ runningMs: 60_000 });
  const job = await start();
  await after(500, job);
  expect((await send("PUT", `${job}/cancel`)).body.status).toBe("canceling");
  expect((await send("POST", `${flow}/run`)).status).toBe(409);
  expect((await after(200, job)).status).toBe("canceled");
  expect((await send("PUT", `${job}/cancel`)).status).toBe(403);

  const next = await start();
  await send("DELETE", flow);
  expect(await after(200, next)).toMatchObject({ status: "canceled", canceledBy: "system" });
});

test("a run starts the next flows, once even in a circle", async () => {
  const { create, send, get, start, after } = await twinWith();
  const next = await create("flows", { name: "Next", _runNextFlowIds: [sample.flows] });
  await send("PUT", flow, { ...(await get(flow)), _runNextFlowIds: [next._id] });
  await start();
  expect(await after(60_000, "/v1/jobs?createdAt_gte=2027-01-01")).toMatchObject([
    { _flowId: next._id, triggeredBy: sample.flows, status: "completed" },
    { _flowId: sample.flows },
  ]);
});

test("errors page by nextPageURL, and resolving lowers the open count alone", async () => {
  const { run, get, send } = await twinWith({ errors: 150 });
  const job = await run();
  expect((await send("GET", `${step}/errors?_flowJobId=${job._id}`)).status).toBe(400);
  const first = await get(`${step}/errors?_flowJobId=${job._id}&occurredAt_gte=${job.createdAt}`);
  const second = await get(first.nextPageURL);
  expect([first.errors.length, second.errors.length, second.nextPageURL]).toEqual([100, 50, undefined]);

  const ids = second.errors.map(({ errorId }) => errorId);
  expect(await send("PUT", `${step}/resolved`, { errorIds: ids })).toMatchObject({
    status: 204,
    entry: { applied: false },
  });
  await send("PUT", `${step}/resolved`, { errors: ids });
  expect((await get(`${step}/resolved`)).resolved.map(({ errorId }) => errorId)).toEqual(ids);
  expect(await get(`/v1/jobs/${job._id}`)).toMatchObject({ numError: 150, numOpenError: 100, numResolved: 50 });
  expect((await get(`${flow}/errors`)).flowErrors).toContainEqual({ _expOrImpId: sample.imports, numError: 102 });
  expect((await send("GET", `${flow}/${nobody}/errors`)).status).toBe(404);
});

test.each([false, true])("a retry closes errors at once (failing again: %s)", async (retriesFail) => {
  const { get, send, after } = await twinWith({ retriesFail });
  const [error, other] = (await get(`${step}/errors`)).errors;
  const retry = () => send("POST", `${step}/retry`, { retryDataKeys: [error.retryDataKey] });
  expect((await retry()).body).toMatchObject({ type: "retry", status: "queued" });
  expect([(await get(`${step}/errors`)).errors, (await retry()).status]).toEqual([[other], 204]);

  const again = (await after(1000, `${step}/errors`)).errors.slice(1);
  expect(again).toMatchObject(retriesFail ? [{ retryDataKey: error.retryDataKey, traceKey: error.traceKey }] : []);
  expect(again[0]?.errorId).not.toBe(error.errorId);
  expect((await send("POST", `/v1/flows/${sample.disabledFlow}/${sample.imports}/retry`, {})).problems).toEqual([
    "inactive_flow",
  ]);
});
