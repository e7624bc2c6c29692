import { isEvenkeelError } from "@evenkeel/sdk";
import type { Api, Operation } from "@evenkeel/spec/table";
import { type Argument, createArguments } from "./arguments.js";
import { createInspector } from "./drifts.js";
import { createReader } from "./reader.js";
import { authorize, buildRequest } from "./request.js";
import type { Drift, Verification, VerifyOptions } from "./types.js";

/** What came of trying one operation. It has a `reason` where no success was seen. */
export interface Trial {
  drifts: Drift[];
  status?: number;
  reason?: string;
  problem?: Verification["problems"][number];
}

// Many servers lock out a client that keeps failing to sign in.
const maxAnonymousRequests = 2;

/** Tries operations one at a time: for a success, and then for the errors that a read can safely draw. */
export function createTrials(api: Api, options: VerifyOptions) {
  const read = createReader(options);
  const values = createArguments(api, options.params ?? {});
  const { inspect, summarize } = createInspector(api);
  const unauthorizedShapes = new Set<string>();

  function send(operation: Operation, chosen: Argument[], isAnonymous = false) {
    const request = buildRequest(operation, chosen, options);
    if (!isAnonymous) authorize(api, operation, request, options);
    return read(operation.method, request);
  }

  async function trySuccess(operation: Operation, chosen: Argument[]): Promise<Trial> {
    const reply = await send(operation, chosen);
    if (isEvenkeelError(reply) && reply.kind !== "rate_limited") {
      const problem = { kind: "unreachable", message: reply.message, remedy: "Check the URL and the server." } as const;
      return { drifts: [], reason: `no usable reply came (${reply.kind})`, problem };
    }
    if (isEvenkeelError(reply) || reply.status === 429) {
      const message = "The server's quota is spent, and waiting did not bring more in time.";
      const problem = {
        kind: "rate-limited",
        message,
        remedy: "Run it later, more slowly, or on fewer operations.",
      } as const;
      return { drifts: [], reason: "the quota was spent", problem };
    }
    const { status } = reply;
    const guessed = chosen.filter(({ isGuess }) => isGuess).map(({ parameter }) => parameter.name);
    const isDenied = status === 401 || status === 403;
    const isOurGuess = guessed.length > 0 && [400, 404, 410, 422].includes(status);
    const drifts = inspect(operation, reply, isDenied || isOurGuess);
    if (status < 400) {
      values.learn(operation, reply.text);
      return { drifts, status };
    }
    const cause = isDenied ? " to the credential" : isOurGuess ? ` to a guess at ${guessed.join(", ")}` : "";
    return { drifts, status, reason: `the server answered ${status}${cause}` };
  }

  /** A server that answers such a request with a success is not blamed: a test server often does. */
  async function tryError(operation: Operation, chosen: Argument[], isAnonymous = false): Promise<Drift[]> {
    const reply = await send(operation, chosen, isAnonymous);
    return isEvenkeelError(reply) || reply.status < 400 ? [] : inspect(operation, reply, reply.status < 500);
  }

  async function run(operation: Operation): Promise<Trial> {
    const chosen = values.for(operation);
    const trial: Trial = Array.isArray(chosen)
      ? await trySuccess(operation, chosen)
      : { drifts: [], reason: `no value was found for the parameter ${chosen.name}` };
    if (trial.problem || trial.status === 401) return trial;

    const declared = (status: number) =>
      operation.responses[status] ?? operation.responses["4XX"] ?? operation.responses.default;
    const unknown = declared(404) && trial.status !== 404 && values.unknownItem(operation);
    if (unknown) trial.drifts.push(...(await tryError(operation, unknown)));

    const shape = operation.security.length > 0 && declared(401) && JSON.stringify(declared(401)?.content);
    if (
      shape &&
      Array.isArray(chosen) &&
      !unauthorizedShapes.has(shape) &&
      unauthorizedShapes.size < maxAnonymousRequests
    ) {
      unauthorizedShapes.add(shape);
      trial.drifts.push(...(await tryError(operation, chosen, true)));
    }
    return trial;
  }

  return { run, summarize };
}
