import type { Effect } from "../../journal/entry.js";
import { answer, answerText, type Context, type Handlers, wrote } from "../handler.js";
import { refuse } from "../refusal.js";

const owners = new Map(Object.entries({ exports: "Export", imports: "Import", integrations: "Integration" }));

function scopeOf({ account, params: { resourceType, _id } }: Context) {
  let id = "global";
  if (resourceType !== undefined) {
    const label =
      owners.get(resourceType) ?? refuse(403, "invalid_ref", "Only exports, imports and integrations have state.");
    id = account.mustFind(resourceType, _id, label).id;
  }
  const values = account.state.get(id) ?? new Map<string, { value: unknown; version: number }>();
  account.state.set(id, values);
  return values;
}

function entryOf(context: Context) {
  return scopeOf(context).get(context.params.key as string) ?? refuse(404, "invalid_ref", "State not found for key.");
}

const effectOf = ({ request }: Context, kind: Effect["kind"], version: number) => ({
  kind,
  resource: request.path,
  version,
});

function handlersUnder(path: string, maxKeys: number): Handlers {
  return {
    [`GET ${path}`]: (context) => {
      const keys = [...scopeOf(context).keys()];
      return keys.length > 0 ? answer(200, { keys }) : answer(204);
    },

    [`DELETE ${path}`]: (context) => {
      scopeOf(context).clear();
      return wrote(204);
    },

    [`GET ${path}/{key}`]: (context) => {
      const { value, version } = entryOf(context);
      return answer(200, value, effectOf(context, "read", version));
    },

    [`PUT ${path}/{key}`]: (context) => {
      const [values, key, value] = [scopeOf(context), context.params.key as string, context.body];
      if (typeof value !== "object" || value === null) refuse(400, "invalid_json", "Send an object or an array.");
      if (Object.keys(value).length === 0) refuse(422, "missing_request_body", "The value must not be empty.");
      const isNew = !values.has(key);
      if (isNew && values.size >= maxKeys)
        refuse(422, "limit_reached", `At most ${maxKeys} keys fit. Delete one first.`);
      const version = (values.get(key)?.version ?? 0) + 1;
      values.set(key, { value, version });
      const { reply } = isNew ? answerText(201, "Created") : answerText(200, "OK");
      return { reply, applied: true, effect: effectOf(context, isNew ? "create" : "update", version) };
    },

    [`DELETE ${path}/{key}`]: (context) => {
      const { version } = entryOf(context);
      scopeOf(context).delete(context.params.key as string);
      return wrote(204, undefined, effectOf(context, "delete", version + 1));
    },
  };
}

export const stateHandlers: Handlers = {
  ...handlersUnder("/v1/state", 100),
  ...handlersUnder("/v1/{resourceType}/{_id}/state", 10),
};
