import type { JsonObject } from "../../document/json.js";
import { isoTime } from "../fields.js";
import type { Account } from "../state/account.js";
import type { Collection, Row } from "../state/collection.js";
import type { Run } from "./lifecycle.js";

/** How long Celigo says that it keeps a job or an error. */
export const retentionMs = 30 * 24 * 60 * 60_000;

const recordsPerPage = 20;

export function countsOf(numSuccess: number, numError: number): JsonObject {
  const pages = Math.ceil((numSuccess + numError) / recordsPerPage);
  const errors = { numError, numOpenError: numError, numResolved: 0 };
  return { numSuccess, numIgnore: 0, ...errors, numPagesGenerated: pages, numPagesProcessed: pages };
}

/** One step's errors, open and resolved. */
export function errorsOf(account: Account, flowId: string, stepId: string): Collection {
  return account.collection(`flows/${flowId}/${stepId}/errors`);
}

/** Adds an error to a step, filling in what `fields` leave out. */
export function addError(account: Account, errors: Collection, fields: JsonObject, now: number): Row {
  const errorId = account.newId();
  return errors.add(errorId, {
    retryDataKey: fields.source === "connection" ? undefined : errorId.padEnd(32, "0"),
    traceKey: `record-${errors.rows.length + 1}`,
    occurredAt: isoTime(now),
    source: "application",
    classification: "value",
    code: "record_rejected",
    message: "The destination rejected the record.",
    ...fields,
    errorId,
  });
}

/** Records one error for each of `records` at the run's last step. */
export function failRecords(account: Account, { flow, job, steps, children, dueAt }: Run, records: JsonObject[]): void {
  const step = steps.at(-1);
  if (!step) return;
  const errors = errorsOf(account, flow.id, step.id);
  const hidden = new Map([["stepJob", children.at(-1)]]);
  for (const record of records) addError(account, errors, { ...record, _flowJobId: job.id }, dueAt).hidden = hidden;
}

/** Moves an error to the resolved list, and lowers the open count of the jobs that it came from. */
export function resolveError(account: Account, error: Row, now: number): void {
  const resolution = { resolvedAt: isoTime(now), resolvedBy: account.userId, purgeAt: isoTime(now + retentionMs) };
  error.doc = { ...error.doc, ...resolution };
  for (const job of [account.collection("jobs").get(error.doc._flowJobId), error.hidden?.get("stepJob") as Row]) {
    if (!job?.doc.numOpenError) continue;
    const { numOpenError, numResolved = 0 } = job.doc as { numOpenError: number; numResolved?: number };
    job.doc = { ...job.doc, numOpenError: numOpenError - 1, numResolved: numResolved + 1 };
  }
}
