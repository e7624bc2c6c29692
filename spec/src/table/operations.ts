import { readParameter, readRequestBody, readResponses } from "./messages.js";
import type { Part } from "./part.js";
import { readSecurity } from "./security.js";
import { readServers } from "./servers.js";
import type { Operation, Parameter } from "./types.js";

export const methods = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

export function readOperations(root: Part): Operation[] {
  const paths = root.get("paths").children();
  return paths.flatMap((declared) => {
    if (declared.key.startsWith("x-")) return [];
    if (!declared.key.startsWith("/")) declared.refuse("a path must begin with a slash.");
    const item = declared.resolved();
    const operations = item.children().filter((child) => methods.includes(child.key) && child.present);
    return operations.map((operation) => readOperation(operation, item, declared.key, root));
  });
}

function readOperation(operation: Part, item: Part, path: string, root: Part): Operation {
  const method = operation.key.toUpperCase();
  const id = operation.get("operationId");
  const body = operation.get("requestBody");
  const repeat = operation.get("x-evenkeel-repeat");
  const parameters = readParameters(item, operation);
  const key = parameters.find((one) => one.in === "header" && /^(x-)?idempotency-key$/i.test(one.name));
  return {
    id: id.present ? id.text() : `${method} ${path}`,
    method,
    path,
    servers: readServers(operation) ?? readServers(item) ?? readServers(root) ?? [],
    parameters,
    ...(body.present && { requestBody: readRequestBody(body) }),
    responses: readResponses(operation.get("responses")),
    security: readSecurity(operation) ?? readSecurity(root) ?? [],
    ...(repeat.present && { repeat: repeat.oneOf("safe", "unsafe") }),
    ...(key && { idempotencyHeader: key.name }),
  };
}

/** An operation's parameter replaces its path's of the same name and location. */
function readParameters(...owners: Part[]): Parameter[] {
  const declared = owners.flatMap((owner) => owner.get("parameters").items().map(readParameter));
  const identity = (one: Parameter) => `${one.in} ${one.in === "header" ? one.name.toLowerCase() : one.name}`;
  return [...new Map(declared.map((one) => [identity(one), one])).values()];
}
