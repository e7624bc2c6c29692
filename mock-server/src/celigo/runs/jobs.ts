import type { JsonObject } from "../../document/json.js";
import { epochMs } from "../fields.js";
import { answer, answerList, type Handlers, wrote } from "../handler.js";
import { filterOf } from "../lists/filters.js";
import { refuse, refuseAll } from "../refusal.js";
import { type Step, stepsOf } from "../resources/rules/flow.js";
import { schemaProblems } from "../schemas.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";
import { activeRunOf, cancelRun, queueRun } from "./lifecycle.js";

const pageSize = 1001;
const stepScopes = ["_flowJobId", "_exportId", "_importId"];
const runScopes = [...stepScopes, "_integrationId", "_flowId", "_flowId_in", "createdAt_gte", "createdAt_lte"];

const isStepType = (type: unknown) => type === "export" || type === "import";

export const jobHandlers: Handlers = {
  "POST /v1/flows/{_id}/run": ({ account, params, body, now }) => {
    const flow = account.mustFind("flows", params._id, "Flow");
    refuseAll(422, schemaProblems("FlowRunInput", body));
    requireEnabled(flow);
    const steps = chosenSteps(account, flow, (body as { _exportIds?: string[] })._exportIds);
    if (activeRunOf(account, flow)) refuse(409, "job_already_queued", "A run of this flow has not ended. Wait for it.");
    const job = queueRun(account, flow, now, { steps });
    return wrote(200, { _jobId: job.id }, account.collection("jobs").effect("create", job));
  },

  "GET /v1/jobs": ({ account, query }) => {
    const scopes = isStepType(query.type) ? stepScopes : runScopes;
    if (!scopes.some((name) => query[name])) refuse(400, "invalid_query", `Filter by one of ${scopes.join(", ")}.`);
    const showsSteps = query.type || query.type_in || query._flowJobId;
    const matches = filterOf(query);
    const jobs = newestJobs(account, (job) => matches(job) && Boolean(showsSteps || !isStepType(job.type)));
    return answerList(jobs.slice(0, pageSize));
  },

  "GET /v1/flows/{_id}/jobs/latest": ({ account, params }) => {
    const { id } = account.mustFind("flows", params._id, "Flow");
    return answerList(newestJobs(account, (job) => job._flowId === id && job.type === "flow").slice(0, 1));
  },

  "GET /v1/jobs/{_id}": ({ account, params }) => {
    const job = account.mustFind("jobs", params._id, "Job");
    return answer(200, job.doc, account.collection("jobs").effect("read", job));
  },

  "PUT /v1/jobs/{_id}/cancel": ({ account, params, now }) => {
    const job = account.mustFind("jobs", params._id, "Job");
    const run = [...account.runs].find((each) => each.job === job);
    if (!run) return refuse(403, "not_allowed", "Only a run that has not ended can be canceled.");
    if (job.doc.status === "canceling") return answer(200, job.doc);
    cancelRun(account, run, account.userId, now);
    return wrote(200, job.doc, account.collection("jobs").effect("action", job));
  },
};

export function requireEnabled(flow: Row): void {
  if (flow.doc.disabled) refuse(422, "inactive_flow", "The flow is disabled. Enable it first.");
}

function chosenSteps(account: Account, flow: Row, exportIds: string[] = []): Step[] {
  const steps = stepsOf(flow.doc);
  for (const id of exportIds) {
    const source = steps.some((step) => step.isSource && step.id === id) && account.collection("exports").get(id);
    if (!source) refuse(422, "invalid_ref", "_exportIds must name sources of this flow.", "_exportIds");
    if (source.doc.type === "webhook" || source.doc.type === "distributed") {
      refuse(422, "invalid_field", "_exportIds names a listener, which cannot be run.", "_exportIds");
    }
  }
  return steps.filter(({ id, isSource }) => !isSource || exportIds.length === 0 || exportIds.includes(id));
}

function newestJobs(account: Account, matches: (job: JsonObject) => boolean): JsonObject[] {
  const jobs = account.collection("jobs").rows.flatMap(({ doc }) => (matches(doc) ? [doc] : []));
  return jobs.reverse().sort((a, b) => epochMs(b.createdAt) - epochMs(a.createdAt));
}
