import { InputError } from "@evenkeel/spec/table";
import { isObject, type JsonObject } from "../../document/json.js";
import { countIn, epochMs, isId, isoTime, omit, pick, valuesAt } from "../fields.js";
import { Refusal, refuse, refuseAll } from "../refusal.js";
import { stepsOf } from "../resources/rules/flow.js";
import { resources } from "../resources/table.js";
import { create } from "../resources/write.js";
import { addError, countsOf, errorsOf } from "../runs/results.js";
import { schemaProblems } from "../schemas.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";
import type { AccountData, ListName } from "./data.js";
import { sampleAccount } from "./sample.js";

type Seeder = (account: Account, record: JsonObject, now: number) => void;

/** Seeded records are old, and a millisecond apart, so that none looks like a write that a client just made. */
const seededAgoMs = 60 * 60_000;

/** Stores a record that no client can create, once it fits the schema of its reply. */
function insert(account: Account, name: string, schema: string, doc: JsonObject): Row {
  refuseAll(422, schemaProblems(schema, doc, "response"));
  return account.collection(name).add(doc._id as string, doc);
}

const times = (now: number) => ({ createdAt: isoTime(now), lastModified: isoTime(now) });

const resourceSeeders = resources.map((resource): [string, Seeder] => [
  resource.name,
  (account, record, now) => {
    refuseAll(422, schemaProblems(`${resource.schema}Fields`, record, "response"));
    create(resource, account, record, now, true);
  },
]);

/** In the order in which records may refer to each other. */
const seeders: Record<string, Seeder> = {
  ...Object.fromEntries(resourceSeeders),

  jobs(account, record, now) {
    if (["queued", "running", "retrying", "canceling"].includes(record.status as string)) {
      refuse(422, "invalid_field", "status must be final. To see a job move, run a flow.");
    }
    const counts = countsOf(countIn(record.numSuccess), countIn(record.numError));
    insert(account, "jobs", "Job", { type: "flow", status: "completed", ...counts, ...times(now), ...record });
  },

  flowErrors(account, { _flowId, _stepId, _id, ...record }, now) {
    const flow = account.collection("flows").get(_flowId);
    const step = flow && stepsOf(flow.doc).find(({ id }) => id === _stepId);
    if (!step) refuse(422, "invalid_ref", "_flowId and _stepId must name a flow and one of its exports or imports.");
    const { doc } = addError(account, errorsOf(account, flow.id, step.id), record, now);
    refuseAll(422, schemaProblems("FlowError", doc, "response"));
  },

  users(account, record, now) {
    const sharedWithUser = isObject(record.sharedWithUser) ? { _id: account.newId(), ...record.sharedWithUser } : {};
    const defaults = { accepted: true, userType: "workspace", integrationAccessLevel: [], ...times(now) };
    insert(account, "ashares", "User", { ...defaults, ...record, sharedWithUser });
  },

  sharedAccounts: (account, record) => insert(account, "sharedAccounts", "SharedAccount", record),
  stackShares: (account, record) => insert(account, "stackShares", "StackShare", record),
  stacks: (account, record) => insert(account, "stacks", "Stack", record),

  ediTransactions(account, record, now) {
    const hidden = pick(record, ["file", "faDetails"]);
    refuseAll(422, schemaProblems("FaDetailsResponse", hidden, "response"));
    if (typeof (hidden.file ?? "") !== "string") refuse(422, "invalid_field", "file must be string.");
    const s3Key = String(record._id).padEnd(32, "0");
    const defaults = { _userId: account.userId, fileType: "X12", s3Key, lastModified: isoTime(now) };
    const doc = { ...defaults, ...omit(record, Object.keys(hidden)) };
    insert(account, "ediTransactions", "EDITransaction", doc).hidden = new Map(Object.entries(hidden));
  },
};

/** Throws an `InputError` for a record that the twin could never have held. `place` is where the scenario has it. */
export function seedAccount(account: Account, source: AccountData | "sample", now: number, place: string): void {
  const data: AccountData = JSON.parse(JSON.stringify(source === "sample" ? sampleAccount : source));
  for (const [, id] of valuesAt(data, "*.*._id")) account.seededIds.add(id);
  const ids = new Set<unknown>();
  for (const [name, seed] of Object.entries(seeders)) {
    for (const [index, given] of (data[name as ListName] ?? []).entries()) {
      try {
        const record: JsonObject = { _id: account.newId(), ...given };
        checkIdentity(record, ids);
        seed(account, record, now - seededAgoMs + ids.size);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        throw new InputError(`${place}.${name}[${index}]: ${error.problems.map(({ message }) => message).join(" ")}`);
      }
    }
  }
  account.state.set(
    "global",
    new Map(Object.entries(data.state ?? {}).map(([key, value]) => [key, { value, version: 1 }])),
  );
}

function checkIdentity({ _id, lastModified }: JsonObject, ids: Set<unknown>): void {
  if (!isId(_id)) refuse(422, "invalid_field", "_id must be 24 lower-case hexadecimal digits, in quotes.");
  if (ids.has(_id)) refuse(422, "invalid_field", "_id is that of an earlier record.");
  if (lastModified !== undefined && Number.isNaN(epochMs(lastModified))) {
    refuse(422, "invalid_field", "lastModified must be a time such as 2026-01-31T09:00:00.000Z.");
  }
  ids.add(_id);
}
