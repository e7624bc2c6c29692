import { isObject, type JsonObject } from "../../document/json.js";
import { epochMs } from "../fields.js";
import { answer, answerText, type Handlers, wrote } from "../handler.js";
import { notFound, refuse, refuseAll } from "../refusal.js";
import { schemaProblems } from "../schemas.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";

const maxLimit = 1000;
const filterFields = ["fileType", "direction", "documentType", "documentNumber", "_integrationId"];

export const ediHandlers: Handlers = {
  "POST /v1/ediTransactions/query": ({ account, body }) => {
    const { limit = maxLimit, startDate, endDate, ...filters } = objectIn(body);
    checkFileType(filters.fileType);
    if (typeof limit !== "number" || !Number.isInteger(limit) || limit < 0 || limit > maxLimit) {
      refuse(400, "invalid_limit_value", `limit must be an integer from 0 to ${maxLimit}.`, "limit");
    }
    const [from, to] = [startDate ?? -Infinity, endDate ?? Infinity];
    if (typeof from !== "number" || typeof to !== "number" || to <= from) {
      refuse(400, "invalid_date_range", "endDate must follow startDate, both in epoch milliseconds.", "endDate");
    }
    // An unknown filter or value is no error: it matches nothing.
    const wanted = Object.entries(filters);
    const matches = newestFirst(account)
      .map(({ doc }) => doc)
      .filter((doc) => epochMs(doc.lastModified) >= from && epochMs(doc.lastModified) <= to)
      .filter((doc) => wanted.every(([field, value]) => filterFields.includes(field) && doc[field] === value));
    return answer(200, { ediTransactions: matches.slice(0, limit) });
  },

  "PATCH /v1/ediTransactions": ({ account, body, now }) => {
    const { fileType, ediTransactions = [] } = objectIn(body);
    checkFileType(fileType);
    refuseAll(400, schemaProblems("EDITransactionsPatchRequest", { fileType: "X12", ediTransactions }));
    const transactions = account.collection("ediTransactions");
    const changed = new Set<Row>();
    for (const { _id, faStatus } of ediTransactions as JsonObject[]) {
      const row = transactions.get(_id);
      if (!row || row.doc.fileType !== fileType) continue;
      transactions.replace(row, { ...row.doc, faStatus: faStatus ?? row.doc.faStatus }, now);
      changed.add(row);
    }
    return (changed.size > 0 ? wrote : answer)(200, { ediTransactions: Array.from(changed, ({ doc }) => doc) });
  },

  "GET /v1/ediTransactions/{_ediTransactionId}/faDetails": ({ account, params, query }) => {
    checkFileType(query.fileType);
    const { doc, hidden } = account.mustFind("ediTransactions", params._ediTransactionId, "EDI transaction");
    if (doc.fileType !== query.fileType) notFound("EDI transaction");
    if (doc.faStatus !== "rejected") refuse(404, "invalid_ref", "Only a rejected transaction has details.");
    return answer(200, { faDetails: hidden?.get("faDetails") ?? {} });
  },

  "GET /v1/edi/documents/{documentNumber}/ediFile": ({ account, params, query: { documentType } }) => {
    if (!documentType) refuse(400, "document_type_required", "documentType is required.", "documentType");
    if (!/^(\d{3}|[A-Z]{6})$/.test(String(documentType))) {
      refuse(400, "edi_invalid_document_type", "documentType must be a code such as 850 or ORDERS.", "documentType");
    }
    const row = newestFirst(account).find(
      ({ doc }) => doc.documentType === documentType && doc.documentNumber === params.documentNumber,
    );
    return answerText(200, String((row ?? notFound("EDI transaction")).hidden?.get("file") ?? ""));
  },
};

function objectIn(body: unknown): JsonObject {
  return isObject(body) ? body : refuse(400, "invalid_field", "The body must be a JSON object.");
}

function checkFileType(fileType: unknown): void {
  if (fileType === undefined || fileType === "X12" || fileType === "EDIFACT") return;
  refuse(400, "invalid_filetype", "fileType must be X12 or EDIFACT.", "fileType");
}

function newestFirst(account: Account): Row[] {
  const { rows } = account.collection("ediTransactions");
  return rows.toSorted((a, b) => epochMs(b.doc.lastModified) - epochMs(a.doc.lastModified));
}
