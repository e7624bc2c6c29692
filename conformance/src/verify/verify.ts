import { type Api, InputError, loadApi, type Operation } from "@evenkeel/spec";
import { checkTarget } from "./request.js";
import { nameOf, select } from "./selection.js";
import { createTrials, type Trial } from "./trial.js";
import type { OperationResult, Verification, VerifyOptions } from "./types.js";

const maxRefusals = 3;
const maxFailuresInARow = 3;

const unauthorized = {
  kind: "unauthorized",
  message: "The server accepted no credential.",
  remedy: "Set EVENKEEL_TOKEN to one that it takes.",
} as const;
const nothingTried = {
  kind: "nothing-tried",
  message: "No operation gave a successful reply, so nothing is proven.",
  remedy: "Check the URL and its prefix, and give values for parameters.",
} as const;

/** Holds a server's replies against a document. It sends only GET and HEAD, and only to `url`. */
export async function verify(options: VerifyOptions): Promise<Verification> {
  checkTarget(options);
  const api = await loadApi(options.spec, { remoteRefs: options.remoteRefs });
  const { reads, writes } = select(api, options);
  checkParams(api, options);
  const { run, summarize } = createTrials(api, options);
  const operations: OperationResult[] = [];
  const problems: Verification["problems"] = [];
  const seen = { successes: 0, accepted: 0, refused: 0, failuresInARow: 0 };

  /** Spares a server that is down, has no quota left, or keeps refusing the credential. */
  function reasonToSpare(operation: Operation): string | undefined {
    if (problems.some(({ kind }) => kind === "rate-limited")) return "the quota was spent";
    if (seen.failuresInARow >= maxFailuresInARow) return "the server had stopped answering";
    const isLockedOut = operation.security.length > 0 && seen.accepted === 0 && seen.refused >= maxRefusals;
    return isLockedOut ? "the server accepted no credential" : undefined;
  }

  for (const operation of reads) {
    const spared = reasonToSpare(operation);
    const { drifts, status, reason, problem }: Trial = spared
      ? { drifts: [], reason: spared }
      : await runNamed(operation);
    if (problem && !problems.some(({ kind }) => kind === problem.kind)) problems.push(problem);
    if (problem) seen.failuresInARow++;
    if (status) seen.failuresInARow = 0;
    if (status === 401) seen.refused++;
    if (!reason) seen.successes++;
    if (!reason && (operation.security.length > 0 || Object.keys(api.securitySchemes).length === 0)) seen.accepted++;

    const outcome = drifts.length > 0 ? "drifted" : reason ? "not-tried" : "matched";
    const result: OperationResult = {
      operation: nameOf(operation),
      operationId: operation.id,
      outcome,
      reason,
      drifts,
    };
    operations.push(result);
    options.onOperation?.(result);
  }

  if (seen.refused > 0 && seen.accepted === 0) problems.push(unauthorized);
  if (seen.successes === 0 && problems.length === 0) problems.push(nothingTried);
  const ok = problems.length === 0 && operations.every(({ outcome }) => outcome !== "drifted");
  return { ok, invariants: summarize(operations), problems, operations, writes };

  function runNamed(operation: Operation): Promise<Trial> {
    return run(operation).catch((error) => {
      throw error instanceof InputError ? new InputError(`${nameOf(operation)}: ${error.message}`) : error;
    });
  }
}

function checkParams({ operations }: Api, { params = {} }: VerifyOptions): void {
  const known = new Set(operations.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  const stray = Object.keys(params).find((name) => !known.has(name));
  if (stray !== undefined) throw new InputError(`No operation has a parameter named ${stray}. Check its spelling.`);
}
