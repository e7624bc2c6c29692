import { duration } from "../invariants/wording.js";
import type { Failure } from "./options.js";

/** A shrunk failure as text: what the client was asked, and the scenario that it met. */
export function describeFailure({ invariant, seed, scenario, spec, requests, conditions }: Failure): string {
  const { attemptMs, totalMs, skewMs, latencyMs, limitsTold } = conditions;
  const notes = [
    `${duration(attemptMs)} for an attempt`,
    `${duration(totalMs)} for a call`,
    skewMs !== 0 && `its clock ${duration(Math.abs(skewMs))} ${skewMs > 0 ? "ahead" : "behind"}`,
    latencyMs > 0 && `up to ${duration(latencyMs)} of latency`,
    limitsTold && scenario.limits && "the limits known",
  ];
  const calls = requests.map(({ kind, method, path, body, atMs, abortAfterMs }) => {
    const abort = abortAfterMs === undefined ? "" : `, aborted after ${duration(abortAfterMs)}`;
    return `    at ${duration(atMs)}, ${kind}: ${method} ${path}${body ? ` ${JSON.stringify(body)}` : ""}${abort}`;
  });
  return [
    `${invariant} fails with seed ${seed}:`,
    `  The client, given ${notes.filter(Boolean).join(", ")}:`,
    ...calls,
    `  The scenario, on ${spec ? "the document that the JSON report holds as this failure's spec" : "the Celigo twin"}:`,
    `    ${JSON.stringify(scenario)}`,
  ].join("\n");
}
