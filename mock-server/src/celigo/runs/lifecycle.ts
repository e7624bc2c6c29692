import { type JsonObject, listOf } from "../../document/json.js";
import { isoTime, pick } from "../fields.js";
import { type Step, stepsOf } from "../resources/rules/flow.js";
import type { RunRule } from "../seed/data.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";
import { countsOf, failRecords, retentionMs } from "./results.js";

type Plan = Required<Omit<RunRule, "flow" | "times">>;

const ordinaryRun: Plan = {
  status: "completed",
  records: 10,
  errors: 0,
  retriesFail: false,
  queuedMs: 200,
  runningMs: 800,
};
const cancelingMs = 200;

/** A job that has not ended. No timer drives it: each request first brings its account up to the clock. */
export interface Run {
  job: Row;
  flow: Row;
  steps: Step[];
  /** One job for each step, once it runs. */
  children: Row[];
  plan: Plan;
  /** When its status next changes. */
  dueAt: number;
  /** The errors whose records a retry sends again. */
  retried?: JsonObject[];
  /** The flows that led to this run. None of them is started again, so a circle of flows ends. */
  upstream: string[];
}

export function activeRunOf(account: Account, flow: Row): Run | undefined {
  for (const run of account.runs) if (run.flow === flow && !run.retried) return run;
  return undefined;
}

export function queueRun(account: Account, flow: Row, now: number, options: Partial<Run> = {}): Row {
  const { steps = stepsOf(flow.doc), retried, upstream = [] } = options;
  const plan = planFor(account, flow, retried);
  const job = addJob(account, now, {
    type: retried ? "retry" : "flow",
    status: "queued",
    _flowId: flow.id,
    _integrationId: flow.doc._integrationId ?? undefined,
    _exportId: steps.find(({ isSource }) => isSource)?.id,
    triggeredBy: upstream.at(-1) ?? account.userId,
  });
  account.runs.add({ job, flow, steps, children: [], plan, dueAt: now + plan.queuedMs, retried, upstream });
  return job;
}

/** The first of the scenario's rules that fits the flow and is not used up. A retry uses none up. */
function planFor({ shared, ruleUses }: Account, flow: Row, retried?: JsonObject[]): Plan {
  const fitting = shared.runRules.filter((rule) => [undefined, flow.id, flow.doc.name].includes(rule.flow));
  const rule = fitting.find((each) => retried || (ruleUses.get(each) ?? 0) < (each.times ?? Infinity));
  const plan = { ...ordinaryRun, ...rule };
  if (retried) {
    return { ...plan, status: "completed", records: retried.length, errors: plan.retriesFail ? retried.length : 0 };
  }
  if (rule) ruleUses.set(rule, (ruleUses.get(rule) ?? 0) + 1);
  return { ...plan, records: Math.max(plan.records, plan.errors) };
}

function addJob(account: Account, now: number, fields: JsonObject): Row {
  const [_id, createdAt] = [account.newId(), isoTime(now)];
  const times = { createdAt, lastModified: createdAt, purgeAt: isoTime(now + retentionMs) };
  return account.collection("jobs").add(_id, { _id, ...fields, ...countsOf(0, 0), ...times });
}

function change(account: Account, job: Row, fields: JsonObject, now: number): void {
  account.collection("jobs").replace(job, { ...job.doc, ...fields }, now);
}

export function cancelRun(account: Account, run: Run, canceledBy: string, now: number): void {
  if (run.job.doc.status === "canceling") return;
  change(account, run.job, { status: "canceling", canceledBy }, now);
  run.dueAt = now + cancelingMs;
}

export function cancelRunsOf(account: Account, flow: Row, now: number): void {
  for (const run of account.runs) if (run.flow === flow) cancelRun(account, run, "system", now);
}

/** Makes every change that has come due, each at the time that it was due. */
export function advanceRuns(account: Account, now: number): void {
  for (const run of account.runs) {
    if (run.dueAt <= now && run.job.doc.status === "queued") start(account, run);
    if (run.dueAt <= now) finish(account, run);
  }
}

function start(account: Account, run: Run): void {
  const running = { status: "running", startedAt: isoTime(run.dueAt) };
  change(account, run.job, running, run.dueAt);
  run.children = run.steps.map(({ id, type }) =>
    addJob(account, run.dueAt, { type, ...running, _flowJobId: run.job.id, [`_${type}Id`]: id }),
  );
  // A run is no edit, so it leaves the flow's version alone.
  if (!run.retried) run.flow.doc = { ...run.flow.doc, lastExecutedAt: running.startedAt };
  run.dueAt += run.plan.runningMs;
}

function finish(account: Account, run: Run): void {
  const { job, children, plan, dueAt: at } = run;
  account.runs.delete(run);
  const status = job.doc.status === "canceling" ? "canceled" : plan.status;
  const end = { status, endedAt: isoTime(at) };
  if (status !== "completed") {
    for (const each of [job, ...children]) change(account, each, end, at);
    return;
  }
  // Records fail at the last step, and the run counts each record once for every step.
  const done = { ...end, doneExporting: true };
  for (const child of children) {
    const errors = child === children.at(-1) ? plan.errors : 0;
    change(account, child, { ...done, ...countsOf(plan.records - errors, errors) }, at);
  }
  const successes = Math.max(0, plan.records * children.length - plan.errors);
  change(account, job, { ...done, ...countsOf(successes, plan.errors) }, at);
  const again = run.retried?.map((error) => pick(error, ["retryDataKey", "traceKey"]));
  failRecords(
    account,
    run,
    Array.from({ length: plan.errors }, (_, index) => again?.[index] ?? {}),
  );
  if (!run.retried) startNextFlows(account, run);
}

function startNextFlows(account: Account, run: Run): void {
  const upstream = [...run.upstream, run.flow.id];
  for (const id of listOf(run.flow.doc._runNextFlowIds)) {
    const next = account.collection("flows").get(id);
    if (!next || next.doc.disabled || upstream.includes(next.id) || activeRunOf(account, next)) continue;
    queueRun(account, next, run.dueAt, { upstream });
  }
}
