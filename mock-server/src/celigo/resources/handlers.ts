import type { JsonObject } from "../../document/json.js";
import type { Outcome } from "../../engine/backend.js";
import { epochMs, omit } from "../fields.js";
import { answer, type Context, type Handlers, wrote } from "../handler.js";
import { filterOf } from "../lists/filters.js";
import { linkedList, type Ordered } from "../lists/paging.js";
import { refuse, refuseAll } from "../refusal.js";
import type { Row } from "../state/collection.js";
import { patched } from "./patch.js";
import { blockersOf, unlink } from "./references.js";
import type { Resource } from "./resource.js";
import { resources } from "./table.js";
import { create, replace, update } from "./write.js";

function handlersOf(resource: Resource): Handlers {
  const { name, label } = resource;
  const rowOf = ({ account, params }: Context) => account.mustFind(name, params._id, label);
  return {
    [`GET /v1/${name}`]: (context) => list(resource, context),

    [`POST /v1/${name}`]: ({ account, body, now }) => {
      const row = create(resource, account, body, now);
      return wrote(201, row.doc, account.collection(name).effect("create", row));
    },

    [`GET /v1/${name}/{_id}`]: (context) => {
      const row = rowOf(context);
      return answer(200, row.doc, context.account.collection(name).effect("read", row));
    },

    [`PUT /v1/${name}/{_id}`]: (context) => {
      const row = rowOf(context);
      const conditional = replace(resource, context, row);
      return wrote(200, row.doc, { ...context.account.collection(name).effect("update", row), conditional });
    },

    [`PATCH /v1/${name}/{_id}`]: (context) => {
      const row = rowOf(context);
      update(resource, context, row, patched(resource, row.doc, context.body));
      // Not an `update`: it leaves the other fields alone, so it cannot lose a rival's change.
      return wrote(204, undefined, context.account.collection(name).effect("action", row));
    },

    [`DELETE /v1/${name}/{_id}`]: (context) => {
      const { account, now } = context;
      const row = rowOf(context);
      refuseAll(422, blockersOf(resource, account, row));
      unlink(resource, account, row);
      account.collection(name).remove(row);
      account.state.delete(row.id);
      resource.afterDelete?.(account, row, now);
      return wrote(204, undefined, account.collection(name).effect("delete", row));
    },
  };
}

function list({ name, identity = [], unlisted }: Resource, context: Context, scope?: JsonObject): Outcome {
  const { account, query } = context;
  const collection = account.collection(name);
  return linkedList(context, query.sort_by ? byLastRun(collection.rows) : collection, {
    matches: filterOf({ ...query, ...scope }),
    identity: ["_id", "name", ...identity],
    show: unlisted && !query[unlisted.unless ?? ""] ? (doc) => omit(doc, [unlisted.field]) : undefined,
  });
}

function byLastRun(flows: Row[]): Ordered {
  const lastRun = ({ doc }: Row) => epochMs(doc.lastExecutedAt) || 0;
  const rows = flows.toSorted((a, b) => lastRun(b) - lastRun(a));
  const lost = () => refuse(400, "invalid_query_params", "The flow that `after` names is gone. Start again.", "after");
  return { rows, indexAfter: (id) => rows.findIndex((row) => row.id === id) + 1 || lost() };
}

export const resourceHandlers: Handlers = {
  ...Object.assign({}, ...resources.map(handlersOf)),

  "GET /v1/integrations/{_id}/flows": (context) => {
    const { id } = context.account.mustFind("integrations", context.params._id, "Integration");
    return list(resources.find(({ name }) => name === "flows") as Resource, context, { _integrationId: id });
  },
};
