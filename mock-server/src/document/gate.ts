import { type Api, InputError } from "@evenkeel/spec/table";
import type { Backend, Input, Reply, Route } from "../engine/backend.js";
import { oncePer } from "./once.js";
import { createRouter } from "./request/router.js";
import { checkAccess } from "./request/security.js";
import { type Rejection, validateRequest } from "./request/validate.js";

const routerOf = oncePer((api: Api) => createRouter(api));

/** All of a backend but its state: it routes, authenticates and validates by a document, refusing with `errorReply`. */
export function documentGate(api: Api, errorReply: Backend["errorReply"], basePath?: string): Omit<Backend, "open"> {
  const router = basePath === undefined ? routerOf(api) : createRouter(api, basePath);

  function refuse(status: number, code: string, message: string, route?: Route, headers?: Reply["headers"]) {
    const reply = errorReply(status, [{ code, message }], route);
    return { refusal: headers ? { ...reply, headers: { ...reply.headers, ...headers } } : reply };
  }

  return {
    api,
    errorReply,

    route({ method, path }) {
      const match = router(method, path);
      if ("operation" in match) return match;
      if (match.allowed.length === 0) return refuse(404, "not_found", `No operation has the path ${path}.`);
      const allow = match.allowed.join(", ");
      return refuse(405, "method_not_allowed", `${path} takes ${allow}, not ${method}.`, undefined, { allow });
    },

    authenticate(request, route) {
      const { credential, missing } = checkAccess(api, request, route.operation);
      if (!missing) return { credential };
      const headers = missing.challenge ? { "www-authenticate": missing.challenge } : undefined;
      return { credential, ...refuse(401, "unauthorized", missing.message, route, headers) };
    },

    validate(request, route) {
      const { operation, pathParams } = route;
      if (!operation) return { path: pathParams, query: {}, body: request.body };
      const answer = (result: Input | Rejection) =>
        "problems" in result ? { refusal: errorReply(result.status, result.problems, route) } : result;
      const blameDocument = (error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        return refuse(500, "invalid_document", `${operation.id}: ${error.message}`, route);
      };
      try {
        const result = validateRequest(api, operation, request, pathParams);
        return result instanceof Promise ? result.then(answer, blameDocument) : answer(result);
      } catch (error) {
        return blameDocument(error);
      }
    },
  };
}
