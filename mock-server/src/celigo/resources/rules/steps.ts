import { epochMs } from "../../fields.js";
import type { Write } from "../resource.js";

/** Each adaptor with the connection types that suit it. An adaptor that is not here needs no connection. */
const connectionTypesOf = new Map(
  Object.entries({
    REST: ["rest", "http"],
    HTTP: ["http", "rest"],
    FTP: ["ftp"],
    AS2: ["as2", "van"],
    S3: ["s3"],
    NetSuite: ["netsuite"],
    NetSuiteDistributed: ["netsuite"],
    NetSuiteHTTP: ["netsuite", "http"],
    Salesforce: ["salesforce"],
    JDBC: ["jdbc"],
    RDBMS: ["rdbms"],
    Mongodb: ["mongodb"],
    Dynamodb: ["dynamodb"],
    Wrapper: ["wrapper"],
    FileSystem: ["filesystem"],
  }),
);

export function reviewExport(write: Write): void {
  const { doc, reject } = write;
  if (doc.type === "webhook") doc.adaptorType ??= "WebhookExport";
  if (doc.type === "simple") doc.adaptorType ??= "SimpleExport";
  if ((doc.type === "delta" || doc.type === "once") && doc[doc.type] === undefined) {
    reject("missing_required_field", doc.type, `is required when type is ${doc.type}`);
  }
  reviewStep(write, "Export");
}

export function reviewImport(write: Write): void {
  reviewStep(write, "Import");
}

function reviewStep(write: Write, kind: "Export" | "Import"): void {
  const { account, doc, reject } = write;
  const type = account.collection("connections").get(doc._connectionId)?.doc.type as string | undefined;
  const inferred = [...connectionTypesOf].find(([, types]) => types[0] === type)?.[0];
  if (inferred) doc.adaptorType ??= inferred + kind;
  doc.apiIdentifier ??= (kind === "Export" ? "e" : "i") + String(doc._id).slice(-9);

  const suitable = typeof doc.adaptorType === "string" && connectionTypesOf.get(doc.adaptorType.slice(0, -kind.length));
  const needsNone = doc.type === "webhook" || doc.type === "simple" || (doc.adaptorType !== undefined && !suitable);
  if (doc._connectionId === undefined && !needsNone) reject("missing_required_field", "_connectionId", "is required");
  if (suitable && type && !suitable.includes(type)) {
    reject("invalid_connection_type", "_connectionId", `must name a connection of type ${suitable[0]}`);
  }
  reviewDebugging(write);
}

const maxDebugMs = 60 * 60_000;

export function reviewDebugging({ doc, now, reject }: Write): void {
  if (epochMs(doc.debugUntil) > now + maxDebugMs) {
    reject("update_not_allowed", "debugUntil", "may be at most 60 minutes ahead");
  }
}
