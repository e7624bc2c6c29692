import type { Api, Operation } from "@evenkeel/spec/table";
import type { Arrival } from "../engine/pipeline.js";
import type { JournalEntry } from "./entry.js";

const MASK = "REDACTED";
const REPEATABLE = new Set(["GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE"]);
const SECRET_NAME =
  /^((access|refresh|id|auth|api|private|session)[-_]?)?token$|^(x-)?api[-_]?key$|(secret|password|signature|credential)$|^sig$/i;
// A shorter credential, such as a test's "t", would be found in any URL.
const SHORTEST_SOUGHT = 8;

/** The entry for a request that has just arrived. */
export function entryFor(
  request: Arrival,
  known: { at: number; api: Api | undefined; operation: Operation | undefined; credential: string; account: string },
): JournalEntry {
  const { method, headers } = request;
  const { operation, credential } = known;
  const hide = (text: string): string =>
    credential.length < SHORTEST_SOUGHT ? text : text.replaceAll(credential, MASK);
  const entry: JournalEntry = {
    seq: 0,
    at: known.at,
    startTick: request.startTick,
    method,
    url: hide(request.query ? `${request.path}?${maskQuery(request.query, known.api, credential)}` : request.path),
    operationId: operation?.id ?? null,
    status: null,
    delivery: "pending",
    fault: null,
    applied: false,
    repeatable: operation?.repeat ? operation.repeat === "safe" : REPEATABLE.has(method),
    account: known.account,
    bodyHash: hashOf(request.body),
  };
  const call = headers["x-evenkeel-call"];
  const key = headers[operation?.idempotencyHeader?.toLowerCase() ?? "idempotency-key"];
  if (request.connection !== undefined) entry.connection = request.connection;
  if (call !== undefined) entry.call = hide(call);
  if (key !== undefined) entry.idempotencyKey = hide(key);
  return entry;
}

function maskQuery(query: string, api: Api | undefined, credential: string): string {
  const schemes = Object.values(api?.securitySchemes ?? {});
  const isSecret = (name: string, value: string): boolean =>
    SECRET_NAME.test(name) ||
    schemes.some((scheme) => scheme.type === "apiKey" && scheme.name === name) ||
    (credential.length >= SHORTEST_SOUGHT && value.includes(credential));
  return query
    .split("&")
    .map((pair) => {
      const [name = "", value = ""] = new URLSearchParams(pair).entries().next().value ?? [];
      return value && isSecret(name, value) ? `${pair.split("=")[0]}=${MASK}` : pair;
    })
    .join("&");
}

/** Two 32-bit multiplicative hashes. It tells bodies apart; it is not meant to resist forgery. */
function hashOf(bytes: Uint8Array): string {
  if (bytes.length === 0) return "";
  let high = 0x811c9dc5;
  let low = bytes.length;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    high = Math.imul(high ^ byte, 0x01000193);
    low = Math.imul(low ^ byte, 0x5bd1e995);
    low ^= low >>> 15;
  }
  return (high >>> 0).toString(36).padStart(7, "0") + (low >>> 0).toString(36).padStart(7, "0");
}
