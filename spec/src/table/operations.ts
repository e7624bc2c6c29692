import { readNotes, readParameter, readRequestBody, readResponses } from "./messages.js";
import type { Part } from "./part.js";
import { readSecurity } from "./security.js";
import { readServers } from "./servers.js";
import type { Operation, Parameter } from "./types.js";
import { methods } from "./walk.js";

/** What the document gives an operation that does not say. */
type Usual = Pick<Operation, "servers" | "security">;

export function readOperations(root: Part): Operation[] {
  const paths = root.get("paths").children();
  const usual = { servers: readServers(root) ?? [], security: readSecurity(root) ?? [] };
  return paths.flatMap((declared) => {
    if (declared.key.startsWith("x-")) return [];
    if (!declared.key.startsWith("/")) declared.refuse("a path must begin with a slash.");
    const item = declared.resolved();
    const operations = item.children().filter((child) => methods.includes(child.key) && child.present);
    return operations.map((operation) => readOperation(operation, item, declared.key, usual));
  });
}

function readOperation(operation: Part, item: Part, path: string, usual: Usual): Operation {
  const method = operation.key.toUpperCase();
  const id = operation.get("operationId");
  const body = operation.get("requestBody");
  const repeat = operation.get("x-evenkeel-repeat");
  const parameters = readParameters(path, item, operation);
  const key = parameters.find((one) => one.in === "header" && /^(x-)?idempotency-key$/i.test(one.name));
  return {
    id: id.present ? id.text() : `${method} ${path}`,
    method,
    path,
    ...readNotes(operation),
    servers: readServers(operation) ?? readServers(item) ?? usual.servers,
    parameters,
    ...(body.present && { requestBody: readRequestBody(body) }),
    responses: readResponses(operation.get("responses")),
    security: readSecurity(operation) ?? usual.security,
    ...(repeat.present && { repeat: repeat.oneOf("safe", "unsafe") }),
    ...(key && { idempotencyHeader: key.name }),
  };
}

/** An operation's parameter replaces its path's of the same name and location. The template has the last word. */
function readParameters(path: string, ...owners: Part[]): Parameter[] {
  const names = Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name = ""]) => name);
  const implied = names.map(
    (name): Parameter => ({
      name,
      in: "path",
      required: true,
      style: "simple",
      explode: false,
      schema: { type: "string" },
    }),
  );
  const declared = owners.flatMap((owner) => owner.get("parameters").items().map(readParameter));
  const meant = declared.filter((one) => (one.in === "path" ? names.includes(one.name) : !isReservedHeader(one)));
  const identity = (one: Parameter) => `${one.in} ${one.in === "header" ? one.name.toLowerCase() : one.name}`;
  return [...new Map([...implied, ...meant].map((one) => [identity(one), one])).values()];
}

/** The specification says to ignore these: media types and security schemes describe them. */
function isReservedHeader(parameter: Parameter): boolean {
  return parameter.in === "header" && /^(accept|content-type|authorization)$/i.test(parameter.name);
}
