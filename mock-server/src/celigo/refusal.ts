import type { Problem, Reply } from "../engine/backend.js";

/** Thrown by a handler, before it changes anything, to answer with an error. Not an `Error`: it needs no stack. */
export class Refusal {
  constructor(
    readonly status: number,
    readonly problems: Problem[],
  ) {}
}

export function refuse(status: number, code: string, message: string, field?: string): never {
  throw new Refusal(status, [field ? { code, message, field } : { code, message }]);
}

export function refuseAll(status: number, problems: Problem[]): void {
  if (problems.length > 0) throw new Refusal(status, problems);
}

export function notFound(label: string): never {
  return refuse(404, "invalid_ref", `${label} not found.`);
}

const codes: Record<number, string> = { 403: "insufficient_permissions", 429: "rate_limited" };

/** An error that the twin did not word itself, such as a fault, gets Celigo's code or message where it has one. */
export function errorReply(status: number, problems: Problem[]): Reply {
  if (status === 401) return { status, json: { message: "Bearer Authentication Failed" } };
  return { status, json: { errors: problems.map((problem) => ({ ...problem, code: codes[status] ?? problem.code })) } };
}
