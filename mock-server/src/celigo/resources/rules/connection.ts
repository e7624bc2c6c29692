import { isObject, type JsonObject } from "../../../document/json.js";
import { pingFailure } from "../../endpoints/ping.js";
import { valueAt } from "../../fields.js";
import type { Write } from "../resource.js";

export const connectionTypes =
  "http ftp s3 netsuite salesforce rdbms jdbc mongodb dynamodb as2 van filesystem wrapper mcp rest".split(" ");

export function reviewConnection(write: Write): void {
  const { doc, previous, method, secrets, reject } = write;
  const type = connectionTypes.find((known) => known === doc.type);
  const block = type && doc[type];
  doc.queues ??= [{ name: doc._id, size: 0 }];
  if (doc._borrowConcurrencyFromConnectionId === doc._id) {
    reject("invalid_ref", "_borrowConcurrencyFromConnectionId", "must name another connection");
  }
  if (type === "filesystem" && doc._agentId === undefined) {
    reject("invalid_field", "_agentId", "is required when type is filesystem");
  }
  if (type && block === undefined) {
    reject("invalid_field", type === "http" ? "http.baseURI" : type, `is required when type is ${type}`);
  }
  if (!type || !isObject(block)) return;

  reviewConcurrency(write, type, block);
  const token = "http.auth.token.token";
  if (previous && valueAt(previous, token) && valueAt(doc, "http.auth.type") === "token" && !valueAt(doc, token)) {
    reject("invalid_field", token, "is required. Send the mask back to keep the stored token");
  }
  if (method !== "PATCH" && (type !== "http" || block.ping || "offline" in doc)) {
    doc.offline = pingFailure(doc, secrets) !== undefined;
  }
}

/** With automatic recovery the server owns the level and the user the target. Without it there is no target. */
function reviewConcurrency({ doc, previous, method, reject }: Write, type: string, block: JsonObject): void {
  const stored = (field: string) => previous && valueAt(previous, `${type}.${field}`);
  const target = block.targetConcurrencyLevel;
  if (doc.autoRecoverRateLimitErrors) {
    if (method === "PUT") block.concurrencyLevel = stored("concurrencyLevel");
  } else if (target !== undefined && target !== stored("targetConcurrencyLevel")) {
    reject("invalid_concurrency_level", `${type}.targetConcurrencyLevel`, "needs autoRecoverRateLimitErrors");
  }
}
