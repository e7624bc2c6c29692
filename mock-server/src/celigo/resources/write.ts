import { isObject, type JsonObject } from "../../document/json.js";
import { oncePer } from "../../document/once.js";
import type { Problem } from "../../engine/backend.js";
import { isoTime, omit, pick } from "../fields.js";
import type { Context } from "../handler.js";
import { refuse, refuseAll } from "../refusal.js";
import { readOnlyFields, schemaProblems } from "../schemas.js";
import type { Account } from "../state/account.js";
import { checkVersion, type Row } from "../state/collection.js";
import { checkReferences, link, unlink } from "./references.js";
import type { Resource, Write } from "./resource.js";
import { maskSecrets } from "./secrets.js";

const serverFieldsOf = oncePer(({ schema }: Resource) => readOnlyFields(`${schema}Fields`));

/** `seeded` says that the body comes from a scenario, which may set what a client cannot. */
export function create(resource: Resource, account: Account, body: unknown, now: number, seeded = false): Row {
  const sent = writable(resource, body);
  const fields = "lastModified" in sent ? omit(sent, ["lastModified"]) : sent;
  const problems = schemaProblems(`${resource.schema}Input`, fields);
  const createdAt = isoTime(now);
  const doc: JsonObject = { _id: account.newId(), ...fields, createdAt, lastModified: createdAt };
  if (seeded) Object.assign(doc, pick(body as JsonObject, [...serverFieldsOf(resource), "lastModified"]));
  const secrets = maskSecrets(doc, resource.secretBlocks);
  review(resource, { account, method: "POST", doc, secrets, now }, problems);
  const row = account.collection(resource.name).add(doc._id as string, doc, secrets);
  saved(resource, account, row, now);
  return row;
}

/** Says whether the body named the version that it was based on. */
export function replace(resource: Resource, { account, body, now }: Context, row: Row): boolean {
  const fields = writable(resource, body);
  const problems = schemaProblems(replacementSchemaOf(resource), fields);
  // A stale copy may break a rule only because it is stale, so that is said first.
  const conditional = problems.length === 0 && checkVersion(row, fields);
  const doc = { _id: row.id, ...fields, ...pick(row.doc, serverFieldsOf(resource)) };
  const secrets = maskSecrets(doc, resource.secretBlocks, row.hidden);
  review(resource, { account, method: "PUT", doc, previous: row.doc, secrets, now }, problems);
  row.hidden = secrets;
  store(resource, account, row, doc, now);
  return conditional;
}

/** Stores a patched copy of a row's document. */
export function update(resource: Resource, { account, now }: Context, row: Row, doc: JsonObject): void {
  const problems = schemaProblems(replacementSchemaOf(resource), doc, "response");
  review(resource, { account, method: "PATCH", doc, previous: row.doc, secrets: row.hidden, now }, problems);
  store(resource, account, row, doc, now);
}

const replacementSchemaOf = ({ schema, replacementSchema }: Resource) => replacementSchema ?? `${schema}Input`;

/** Celigo drops read-only fields without a word. */
function writable(resource: Resource, body: unknown): JsonObject {
  if (!isObject(body)) return refuse(422, "invalid_field", "The body must be a JSON object.");
  const serverFields = serverFieldsOf(resource);
  return serverFields.some((field) => field in body) ? omit(body, serverFields) : body;
}

function review(resource: Resource, draft: Omit<Write, "reject">, problems: Problem[]): void {
  const { defaults } = resource;
  for (const field in defaults) if (draft.doc[field] === undefined) draft.doc[field] = defaults[field];
  const write = draft as Write;
  write.reject = (code, field, complaint) => {
    if (problems.length >= 100 || problems.some((problem) => problem.field === field)) return;
    problems.push({ code, message: `${field} ${complaint}.`, field });
  };
  resource.review?.(write);
  checkReferences(resource, write);
  refuseAll(422, problems);
}

function store(resource: Resource, account: Account, row: Row, doc: JsonObject, now: number): void {
  unlink(resource, account, row);
  account.collection(resource.name).replace(row, doc, now);
  saved(resource, account, row, now);
}

function saved(resource: Resource, account: Account, row: Row, now: number): void {
  link(resource, account, row);
  resource.afterSave?.(account, row, now);
}
