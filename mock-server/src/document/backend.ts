import { type Api, InputError, type Operation } from "@evenkeel/spec/table";
import type { Backend, Call, Outcome, Reply, Store, World } from "../engine/backend.js";
import { documentGate } from "./gate.js";
import { errorReply } from "./reply/errors.js";
import { preferenceOf } from "./reply/prefer.js";
import { createReplies } from "./reply/replies.js";
import { createIdempotency } from "./state/idempotency.js";
import { createResources } from "./state/resources.js";

export interface DocumentOptions {
  /** Serves the paths under this prefix alone, in place of those of the document's servers. */
  basePath?: string;
  /** Keeps what is created on REST-shaped paths. */
  stateful?: boolean;
}

const reads = new Set(["GET", "HEAD", "OPTIONS", "TRACE"]);

/** The backend for any document. */
export function documentBackend(api: Api, { basePath, stateful = false }: DocumentOptions = {}): Backend {
  return {
    ...documentGate(api, (status, problems, route) => errorReply(api, status, problems, route?.operation), basePath),
    open: (world) => openStore(api, world, stateful),
  };
}

function openStore(api: Api, world: World, stateful: boolean): Store {
  if (world.data !== undefined) {
    throw new InputError(
      "data: only the Celigo twin starts with data. Remove it, and create what you need by requests.",
    );
  }
  const replies = createReplies(api, world.seed);
  const resources = stateful ? createResources(api, world) : undefined;
  const refusal = ({ route }: Call, status: number, code: string, message: string) =>
    errorReply(api, status, [{ code, message }], route.operation);
  const { once, hold } = createIdempotency(refusal);

  function answer(call: Call, operation: Operation): Outcome {
    const { method, headers, origin } = call.request;
    const isWrite = !reads.has(method);
    const outcome = (reply: Reply) => ({ reply: keptLocal(reply, origin), applied: isWrite && reply.status < 400 });
    const preference = preferenceOf(call.request);
    if (preference) return outcome(replies.preferred(operation, preference, headers.accept));
    const run = () => resources?.handle(call, operation) ?? outcome(replies.usual(operation, headers.accept));
    return isWrite ? once(call, run) : run();
  }

  return {
    handle(call) {
      const operation = call.route.operation as Operation;
      try {
        return answer(call, operation);
      } catch (error) {
        // A `SyntaxError` here is a pattern that is no regular expression.
        if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
        return { reply: refusal(call, 500, "invalid_document", `${operation.id}: ${error.message}`), applied: false };
      }
    },
    hold,
    rival: (call) => resources?.rival(call, call.route.operation as Operation),
  };
}

/** Points an example's `Location` at the mock, so that a client under test never follows it to a real server. */
function keptLocal(reply: Reply, origin: string): Reply {
  const location = reply.headers?.location?.replace(/^([a-z][\w+.-]*:)?[/\\]{2}[^/?#]*/i, () => origin);
  return location === undefined ? reply : { ...reply, headers: { ...reply.headers, location } };
}
