import { isObject, type JsonObject, listOf } from "../../../document/json.js";
import { isId, valuesAt } from "../../fields.js";
import { refuse } from "../../refusal.js";
import type { Account } from "../../state/account.js";
import type { Row } from "../../state/collection.js";
import type { Write } from "../resource.js";
import { readSchedule } from "./schedule.js";

export const processorPaths = ["pageProcessors.*", "routers.*.branches.*.pageProcessors.*"];

export interface Step {
  id: string;
  type: "export" | "import";
  /** An export that feeds the flow, as opposed to a lookup. */
  isSource: boolean;
}

const processorsOf = (flow: JsonObject) => processorPaths.flatMap((path) => valuesAt(flow, path));

/** A stored flow's exports and imports, in the order in which they run. */
export function stepsOf(flow: JsonObject): Step[] {
  const sources = [flow._exportId, ...valuesAt(flow, "pageGenerators.*._exportId").map(([, id]) => id)];
  const processors = processorsOf(flow).map(([, processor]) => processor as JsonObject);
  return [
    ...sources.map((id) => ({ id, type: "export", isSource: true })),
    ...processors.map((step) => ({ id: step[`_${step.type}Id`], type: step.type, isSource: false })),
    { id: flow._importId, type: "import", isSource: false },
  ].filter((step): step is Step => step.id !== undefined);
}

export function reviewFlow(write: Write): void {
  const { account, doc, previous, reject } = write;
  if (typeof doc._integrationId === "string" && !isId(doc._integrationId)) {
    refuse(400, "invalid_ref", "_integrationId must be 24 hexadecimal digits.", "_integrationId");
  }
  const groups = valuesAt(account.collection("integrations").get(doc._integrationId)?.doc, "flowGroupings.*._id");
  const moved = doc._flowGroupingId !== previous?._flowGroupingId || doc._integrationId !== previous?._integrationId;
  if (doc._flowGroupingId && moved && !groups.some(([, id]) => id === doc._flowGroupingId)) {
    reject("flowgrouping_not_belong", "_flowGroupingId", "names no group of the flow's integration");
  }
  if (typeof doc.schedule === "string" && doc.schedule !== "") {
    const schedule = readSchedule(doc.schedule);
    if (typeof schedule === "string") doc.schedule = schedule;
    else reject(schedule.code, "schedule", schedule.complaint);
  }
  reviewProcessors(write);
}

function reviewProcessors({ doc, reject }: Write): void {
  if (listOf(doc.pageProcessors).length > 0 && listOf(doc.routers).length > 0) {
    reject("invalid_branched_flow_config", "routers", "cannot stand beside pageProcessors");
  }
  const imports = new Set<unknown>();
  for (const [path, step] of processorsOf(doc)) {
    if (!isObject(step) || (step.type !== "import" && step.type !== "export")) continue;
    const key = `_${step.type}Id`;
    if (step[key] === undefined) reject("missing_required_field", `${path}.${key}`, "is required");
    if (step.type === "export") continue;
    if (imports.has(step[key])) reject("invalid_flow", `${path}.${key}`, "names an import that is a step already");
    imports.add(step[key]);
  }
}

/** Saving a flow registers the connections of its steps on its integration. */
export function registerConnections(account: Account, flow: Row, now: number): void {
  const integrations = account.collection("integrations");
  const integration = integrations.get(flow.doc._integrationId);
  if (!integration) return;
  const registered = listOf(integration.doc._registeredConnectionIds);
  const used = stepsOf(flow.doc).map(({ id, type }) => account.collection(`${type}s`).get(id)?.doc._connectionId);
  const added = new Set(used.filter((id) => id !== undefined && !registered.includes(id)));
  if (added.size === 0) return;
  integrations.replace(integration, { ...integration.doc, _registeredConnectionIds: [...registered, ...added] }, now);
}
