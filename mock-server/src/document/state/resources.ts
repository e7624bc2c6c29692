import type { Api, Operation } from "@evenkeel/spec/table";
import type { Call, Outcome, World } from "../../engine/backend.js";
import type { Effect } from "../../journal/entry.js";
import { isObject, type JsonObject } from "../json.js";
import { compose, declaredHeaders, mediaOf, type Target } from "../reply/compose.js";
import { errorReply } from "../reply/errors.js";
import { targetFor, usualStatus } from "../reply/replies.js";
import { createRandom } from "../sample/random.js";
import { sample } from "../sample/sample.js";
import { createItems } from "./items.js";
import { type Kind, listIn, rolesOf, wrapperIn } from "./layout.js";
import { draftPage } from "./page.js";
import { jsonPatch, mergePatch } from "./patch.js";
import { Shelf, type Stored, shelfLimit } from "./shelf.js";

/** A call on a REST-shaped path. `key` is absent for one on the collection. */
interface Visit {
  call: Call;
  operation: Operation;
  target: Target;
  kind: Kind;
  collection: string;
  key?: string;
}

/** Keeps what is created on REST-shaped paths. Each method gives undefined for a call that is not about that. */
export function createResources(api: Api, world: World) {
  const shelf = new Shelf();
  const items = createItems(api, world);

  function locate(call: Call, operation: Operation): Visit | undefined {
    const role = rolesOf(api)(operation);
    const target = role && targetFor(operation, usualStatus(operation), call.request.headers.accept);
    if (!role || !target) return undefined;
    const segments = operation.path.replace(/\/$/, "").split("/");
    const filled = segments.map((segment) =>
      segment.replace(/\{([^}]*)\}/g, (_, name) => call.route.pathParams[name] ?? ""),
    );
    const key = role.on === "item" ? filled.pop() : undefined;
    const visit = {
      call,
      operation,
      target,
      kind: role.kind,
      collection: filled.map(encodeURIComponent).join("/"),
      key,
    };
    if (key !== undefined || operation.method !== "PUT") return visit;
    // A PUT to the collection names its item in the body.
    const named = items.chosenKey(role.kind, sentFields(visit));
    return named === undefined ? undefined : { ...visit, key: named };
  }

  function refuse({ operation }: Visit, status: number, code: string, message: string): Outcome {
    return { reply: errorReply(api, status, [{ code, message }], operation), applied: false };
  }

  function present({ operation, target }: Visit, draft: unknown, headers: Record<string, string> = {}) {
    const random = createRandom(world.seed, operation.id);
    const value = sample(api, mediaOf(target)?.schema, random, { draft });
    return compose(api, target, value, { ...declaredHeaders(api, target, random), ...headers });
  }

  function answer(visit: Visit, key: string, { fields, version }: Stored, kind: Effect["kind"]): Outcome {
    const { request } = visit.call;
    const wrapper = wrapperIn(api, mediaOf(visit.target)?.schema);
    const headers: Record<string, string> = kind === "delete" ? {} : { etag: `"${version}"` };
    if (visit.key === undefined)
      headers.location = `${request.origin}${request.path.replace(/\/$/, "")}/${encodeURIComponent(key)}`;
    const effect: Effect = { kind, resource: pathOf(visit, key), version };
    if (kind !== "read" && kind !== "create" && request.headers["if-match"]?.includes('"')) effect.conditional = true;
    return {
      reply: present(visit, wrapper ? { [wrapper]: fields } : fields, headers),
      applied: kind !== "read",
      effect,
    };
  }

  function write(visit: Visit, key: string, sent: JsonObject, earlier?: Stored): Outcome {
    const stored = shelf.put(visit.collection, key, items.written(visit.kind, key, sent, earlier?.fields));
    if (stored) return answer(visit, key, stored, earlier ? "update" : "create");
    return refuse(visit, 507, "state_full", `The mock keeps at most ${shelfLimit}. Delete some, or reset it.`);
  }

  function onCollection(visit: Visit): Outcome | undefined {
    const { call, operation, kind, collection } = visit;
    if (operation.method === "GET") {
      const schema = mediaOf(visit.target)?.schema;
      if (!listIn(api, schema)) return undefined;
      const all = shelf.list(collection).map(({ fields }) => fields);
      return { reply: present(visit, draftPage(api, operation, schema, call.input.query, all)), applied: false };
    }
    if (!kind.takesPost) return undefined;
    const sent = sentFields(visit);
    let key = items.chosenKey(kind, sent);
    for (let tries = 0; key === undefined; tries++) {
      const made = items.newKey(kind);
      if (tries > 1000 || !shelf.get(collection, made)) key = made;
    }
    if (shelf.get(collection, key))
      return refuse(visit, 409, "already_exists", `${pathOf(visit, key)} exists already.`);
    return write(visit, key, sent);
  }

  function onItem(visit: Visit, key: string): Outcome {
    const { call, operation, kind, collection } = visit;
    const { method } = operation;
    const stored = shelf.get(collection, key);
    const creates = method === "PUT" && (!kind.takesPost || operation.responses[201]);
    if (!stored && !creates) return refuse(visit, 404, "not_found", `${pathOf(visit, key)} does not exist.`);
    if (stored && (method === "GET" || method === "HEAD")) return answer(visit, key, stored, "read");
    if (!conditionsHold(call, stored)) {
      return refuse(visit, 412, "precondition_failed", `${pathOf(visit, key)} has changed. Read it again.`);
    }
    const { responses } = operation;
    if (method === "PUT" && responses[201] && (responses[200] || responses[204])) {
      const status = stored ? (responses[200] ? 200 : 204) : 201;
      visit.target = targetFor(operation, status, call.request.headers.accept) ?? visit.target;
    }
    if (!stored || method === "PUT") return write(visit, key, sentFields(visit), stored);
    if (method === "DELETE") {
      shelf.remove(collection, key);
      return answer(visit, key, { ...stored, version: stored.version + 1 }, "delete");
    }
    const { body } = call.input;
    const patched = Array.isArray(body) ? jsonPatch(stored.fields, body) : mergePatch(stored.fields, sentFields(visit));
    if (isObject(patched)) return write(visit, key, patched, stored);
    return refuse(
      visit,
      422,
      "invalid_patch",
      "The patch does not apply. Use add, replace, remove or test, on paths that exist.",
    );
  }

  /** The body's fields, taken out of a wrapper such as `{ data: {…} }` where the reply has the same one. */
  function sentFields({ call, target }: Visit): JsonObject {
    const { body } = call.input;
    if (!isObject(body) || body instanceof Uint8Array) return {};
    const wrapped = body[wrapperIn(api, mediaOf(target)?.schema) ?? ""];
    return isObject(wrapped) ? wrapped : body;
  }

  return {
    handle(call: Call, operation: Operation): Outcome | undefined {
      const visit = locate(call, operation);
      return visit && (visit.key === undefined ? onCollection(visit) : onItem(visit, visit.key));
    },

    rival(call: Call, operation: Operation): Effect | undefined {
      const visit = locate(call, operation);
      const stored = visit?.key === undefined ? undefined : shelf.get(visit.collection, visit.key);
      if (visit?.key === undefined || !stored) return undefined;
      const changed = shelf.put(visit.collection, visit.key, items.edited(visit.kind, stored.fields));
      return changed && { kind: "update", resource: pathOf(visit, visit.key), version: changed.version };
    },
  };
}

const pathOf = ({ collection }: Visit, key: string) => `${collection}/${encodeURIComponent(key)}`;

function conditionsHold({ request }: Call, stored: Stored | undefined): boolean {
  const names = (header: string) =>
    stored !== undefined && (header.trim() === "*" || header.includes(`"${stored.version}"`));
  const { "if-match": match, "if-none-match": noneMatch } = request.headers;
  return (match === undefined || names(match)) && (noneMatch === undefined || !names(noneMatch));
}
