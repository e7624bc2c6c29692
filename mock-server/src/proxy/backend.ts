import type { Backend, Call, Outcome, Reply } from "../engine/backend.js";
import { createUpstream } from "./upstream.js";

const READS = new Set(["GET", "HEAD", "OPTIONS", "TRACE"]);

/** Puts a real server behind the limits and the faults. A document only names operations and shapes injected errors. */
export function proxyBackend(target: string, document?: Backend): Backend {
  const upstream = createUpstream(target);
  const errorReply: Backend["errorReply"] =
    document?.errorReply ?? ((status, errors) => ({ status, json: { errors } }));
  const refusal = (status: number, code: string, message: string): Reply => errorReply(status, [{ code, message }]);

  function badGateway({ code, message }: NodeJS.ErrnoException): Reply {
    return refusal(502, "bad_gateway", `The mock got no usable reply from ${upstream.origin}: ${code ?? message}`);
  }

  async function forward({ request, route }: Call): Promise<Outcome> {
    const { head, readBody } = await upstream.send(request);
    // All that can be seen of a real server is its answer.
    const isWrite = !READS.has(request.method) && !(request.method === "POST" && route.operation?.repeat === "safe");
    const replayed = head.headers?.["idempotent-replayed"] === "true";
    const applied = isWrite && !replayed && (head.status < 300 || head.status === 303);
    return { reply: await readBody().then((body) => ({ ...head, body }), badGateway), replayed, applied };
  }

  return {
    api: document?.api,
    route(request) {
      if (!request.path.startsWith("/"))
        return {
          refusal: refusal(400, "bad_request", `The mock forwards only to ${upstream.origin}: send it a path.`),
        };
      if (upstream.hasSent(request))
        return { refusal: refusal(508, "loop_detected", "The proxy's target leads back to the mock.") };
      const route = document?.route(request);
      return route && !("refusal" in route) ? route : { pathParams: {} };
    },
    authenticate(request, route) {
      const declared = route.operation && document?.authenticate(request, route).credential;
      return {
        credential:
          declared || (request.headers.authorization ?? request.headers["x-api-key"] ?? "").replace(/^\w+ +/, ""),
      };
    },
    validate: () => ({ path: {}, query: {}, body: undefined }),
    errorReply,
    open: () => ({
      handle: (call) => forward(call).catch((error) => ({ reply: badGateway(error), applied: false })),
      rival: () => undefined,
    }),
    close: upstream.close,
  };
}
