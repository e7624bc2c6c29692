import { celigoApi } from "@evenkeel/spec/celigo";
import type { Operation } from "@evenkeel/spec/table";
import { documentGate } from "../document/gate.js";
import { parseJson } from "../document/json.js";
import { essenceOf } from "../document/media-type.js";
import { readParameters } from "../document/request/parameters.js";
import { reasonOf, strictText } from "../document/request/text.js";
import type { Backend, Input, MockRequest, Reply, Route } from "../engine/backend.js";
import { signedFileRoute } from "./endpoints/signed-files.js";
import { errorReply } from "./refusal.js";
import { openStore } from "./store.js";

/** The Celigo twin. */
export function celigoBackend(): Backend {
  const gate = documentGate(celigoApi(), errorReply);
  return {
    ...gate,
    route: (request) => signedFileRoute(request) ?? gate.route(request),
    authenticate,
    validate,
    open: openStore,
  };
}

const postsThatRead = new Set([
  "queryEDITransactions",
  "pingConnectionByPost",
  "pingUnsavedConnection",
  "signJobFiles",
]);

function authenticate({ headers }: MockRequest, { operation }: Route): { credential: string; refusal?: Reply } {
  const credential = /^bearer +(\S.*)/i.exec(headers.authorization ?? "")?.[1] ?? "";
  if (!operation) return { credential };
  if (!headers.authorization) return { credential, refusal: { status: 401, json: { message: "Unauthorized" } } };
  if (credential === "" || credential === "invalid") return { credential, refusal: errorReply(401, []) };
  if (credential === "readonly" && operation.method !== "GET" && !postsThatRead.has(operation.id)) {
    return { credential, ...rejection(403, "insufficient_permissions", "This token may read but not write.") };
  }
  return { credential };
}

/** Celigo answers a wrong value in these in odd ways, which their handlers know. */
const oddParameters = new Set<string | undefined>(["fileType", "documentType", "resourceType"]);

function validate(request: MockRequest, { operation, pathParams }: Route): Input | { refusal: Reply } {
  if (!operation) return { path: pathParams, query: {}, body: undefined };
  const read = readParameters(celigoApi(), operation, request, pathParams);
  const problems = read.problems
    .filter(({ field }) => !oddParameters.has(field))
    .map((problem) => ({ ...problem, code: "invalid_query_params" }));
  if (problems.length > 0) return { refusal: errorReply(400, problems) };
  const parsed = parseBody(request, operation);
  return "refusal" in parsed ? parsed : { path: pathParams, query: read.query, body: parsed.body };
}

const jsonTypes = new Set(["application/json", "application/json-patch+json"]);

function parseBody(request: MockRequest, { requestBody }: Operation): { body: unknown } | { refusal: Reply } {
  const { body, headers } = request;
  if (!requestBody) return { body: undefined };
  if (body.length === 0) {
    return requestBody.required ? rejection(400, "missing_request_body", "Send a JSON body.") : { body: {} };
  }
  if (!jsonTypes.has(essenceOf(headers["content-type"] ?? ""))) {
    return rejection(415, "unsupported_media_type", "Send the body with `Content-Type: application/json`.");
  }
  try {
    return { body: parseJson(strictText(request)) };
  } catch (error) {
    return rejection(400, "invalid_json", `The body cannot be read as JSON. ${reasonOf(error as SyntaxError)}`);
  }
}

function rejection(status: number, code: string, message: string): { refusal: Reply } {
  return { refusal: errorReply(status, [{ code, message }]) };
}
