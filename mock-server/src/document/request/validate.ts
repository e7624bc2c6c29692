import type { Api, Operation } from "@evenkeel/spec/table";
import type { Input, MockRequest, Problem } from "../../engine/backend.js";
import { type Body, readBody } from "./body.js";
import { readParameters } from "./parameters.js";

export interface Rejection {
  status: number;
  problems: Problem[];
}

/** Reads a request by its operation, and reports all that is wrong with it at once. */
export function validateRequest(
  api: Api,
  operation: Operation,
  request: MockRequest,
  pathParams: Record<string, string>,
): Input | Rejection | Promise<Input | Rejection> {
  const { path, query, problems } = readParameters(api, operation, request, pathParams);
  const conclude = (body: Body): Input | Rejection => {
    if (body.status) return { status: body.status, problems: [...body.problems, ...problems] };
    if (problems.length + body.problems.length === 0) return { path, query, body: body.value };
    const lacksKey = problems.some(({ code, field }) => code === "required" && field === operation.idempotencyHeader);
    const status = lacksKey ? 400 : statusFor(operation, body.problems.length > 0 ? [422, 400] : [400, 422]);
    return { status, problems: [...problems, ...body.problems] };
  };
  const body = readBody(api, operation, request);
  return body instanceof Promise ? body.then(conclude) : conclude(body);
}

/** The usual status, unless the operation declares only the other. */
function statusFor({ responses }: Operation, [usual, other]: [number, number]): number {
  return !responses[usual] && responses[other] ? other : usual;
}
