import type { JsonObject } from "../../document/json.js";
import type { Outcome } from "../../engine/backend.js";
import { epochMs } from "../fields.js";
import { answer, type Context, type Handlers, wrote } from "../handler.js";
import { filterOf } from "../lists/filters.js";
import { pageOf } from "../lists/paging.js";
import { notFound, refuse, refuseAll } from "../refusal.js";
import { stepsOf } from "../resources/rules/flow.js";
import { schemaProblems } from "../schemas.js";
import type { Collection, Row } from "../state/collection.js";
import { requireEnabled } from "./jobs.js";
import { queueRun } from "./lifecycle.js";
import { errorsOf, resolveError } from "./results.js";

const pageSize = 100;

const isOpen = (error: JsonObject) => error.resolvedAt === undefined;

export const flowErrorHandlers: Handlers = {
  "GET /v1/flows/{_id}/errors": ({ account, params }) => {
    const flow = account.mustFind("flows", params._id, "Flow");
    const flowErrors = Array.from(new Set(stepsOf(flow.doc).map(({ id }) => id)), (id) => ({
      _expOrImpId: id,
      numError: errorsOf(account, flow.id, id).rows.filter(({ doc }) => isOpen(doc)).length,
    }));
    return answer(200, { flowErrors });
  },

  "GET /v1/flows/{_id}/{_stepId}/errors": (context) => list(context, "errors"),

  "GET /v1/flows/{_id}/{_stepId}/resolved": (context) => list(context, "resolved"),

  "PUT /v1/flows/{_id}/{_stepId}/resolved": (context) => {
    const { account, body, now } = context;
    const { flow, errors } = stepOf(context);
    refuseAll(422, schemaProblems("ResolveInput", body));
    const chosen = choose(errors, body as JsonObject, "errors", "errorId");
    if (chosen.length === 0) return answer(204);
    for (const error of chosen) resolveError(account, error, now);
    flow.doc = { ...flow.doc, resolvedAt: chosen[0]?.doc.resolvedAt };
    return wrote(204);
  },

  "POST /v1/flows/{_id}/{_stepId}/retry": (context) => {
    const { account, body, now } = context;
    const { flow, step, errors } = stepOf(context);
    refuseAll(422, schemaProblems("RetryInput", body));
    requireEnabled(flow);
    const chosen = choose(errors, body as JsonObject, "retryDataKeys", "retryDataKey");
    if (chosen.length === 0) return answer(204);
    const job = queueRun(account, flow, now, { steps: [step], retried: chosen.map(({ doc }) => doc) });
    for (const error of chosen) resolveError(account, error, now);
    return wrote(200, job.doc, account.collection("jobs").effect("create", job));
  },
};

function stepOf({ account, params }: Context) {
  const flow = account.mustFind("flows", params._id, "Flow");
  const step = stepsOf(flow.doc).find(({ id }) => id === params._stepId) ?? notFound("Step");
  return { flow, step, errors: errorsOf(account, flow.id, step.id) };
}

function list(context: Context, key: "errors" | "resolved"): Outcome {
  const { query } = context;
  const { errors } = stepOf(context);
  if (query._flowJobId && !query.occurredAt_gte) {
    refuse(400, "invalid_query", "`_flowJobId` needs `occurredAt_gte` too.", "occurredAt_gte");
  }
  const matches = filterOf(query);
  const { page, next } = pageOf(context, errors, (doc) => isOpen(doc) === (key === "errors") && matches(doc), pageSize);
  return answer(200, { [key]: page.map(({ doc }) => doc), nextPageURL: next });
}

/** The open errors whose `field` is in the body's list, or all up to `lastErrorAt`. */
function choose(errors: Collection, body: JsonObject, listName: string, field: string): Row[] {
  const listed = new Set(body[listName] as unknown[] | undefined);
  const isChosen = (doc: JsonObject) =>
    body.selectAll ? !(epochMs(doc.occurredAt) > epochMs(body.lastErrorAt)) : listed.has(doc[field]);
  return errors.rows.filter(({ doc }) => isOpen(doc) && doc[field] !== undefined && isChosen(doc));
}
