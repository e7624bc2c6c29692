import type { Api, Operation } from "@evenkeel/spec/table";
import { oncePer } from "../once.js";
import { mediaOf } from "../reply/compose.js";
import { targetFor, usualStatus } from "../reply/replies.js";
import { outline } from "../request/coerce.js";

/** A REST-shaped pair of paths, such as `/pets` and `/pets/{id}`, in which something can be created. */
export interface Kind {
  /** The schema of one stored item. */
  schema: unknown;
  /** The schema of the last segment of an item's path. */
  keySchema: unknown;
  /** The item's field that holds that segment. */
  keyField: string;
  /** Whether the collection takes a POST. Where it does not, a PUT creates. */
  takesPost: boolean;
}

export interface Role {
  kind: Kind;
  on: "collection" | "item";
}

const lastParameter = /\/\{([^}/]*)\}$/;
const shapeOf = (path: string) => path.replace(/\{[^}]*\}/g, "{}").replace(/\/$/, "");

const byCollection = oncePer((api: Api) => {
  const groups = new Map<string, Operation[]>();
  for (const operation of api.operations) {
    const key = collectionShape(operation);
    groups.set(key, [...(groups.get(key) ?? []), operation]);
  }
  return groups;
});

const isItem = ({ path }: Operation) => shapeOf(path).endsWith("/{}");
const collectionShape = (operation: Operation) => shapeOf(operation.path).replace(/\/\{\}$/, "");

/** An operation's part in keeping state, or undefined where its path is not REST-shaped. */
export const rolesOf = oncePer((api: Api) => {
  const kindOf = oncePer((group: Operation[]) => describe(api, group));
  return oncePer((operation: Operation): Role | undefined => {
    const kind = kindOf(byCollection(api).get(collectionShape(operation)) ?? []);
    const on = isItem(operation) ? "item" : "collection";
    const methods = on === "item" ? ["GET", "HEAD", "PUT", "PATCH", "POST", "DELETE"] : ["GET", "POST", "PUT"];
    return kind && methods.includes(operation.method) ? { kind, on } : undefined;
  });
});

function describe(api: Api, group: Operation[]): Kind | undefined {
  const find = (method: string, item: boolean) => group.find((one) => one.method === method && isItem(one) === item);
  const [post, put, list, item] = [find("POST", false), find("PUT", true), find("GET", false), group.find(isItem)];
  const listed = listIn(api, replySchema(list));
  // A POST that is safe to repeat is a query.
  const creates = post && post.repeat !== "safe" && (item || listed || post.responses[201]);
  if (!creates && !put) return undefined;

  const name = lastParameter.exec(item?.path.replace(/\/$/, "") ?? "")?.[1] ?? "id";
  const single = [find("GET", true), post, put]
    .map(replySchema)
    .find((schema) => outline(api, schema).types.has("object"));
  const wrapper = wrapperIn(api, single);
  const schema = wrapper ? outline(api, single).properties.get(wrapper) : (single ?? listed?.items);
  const fields = [...outline(api, schema).properties.keys()];
  // `{issue_number}` is the field `number`, and `{petId}` is `id`.
  const plain = (text: string) => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  const candidates = [name, name.split(/[_-]|(?=[A-Z])/).at(-1) ?? name, "id", "uuid", "key", "slug", "name"];
  const keyField = candidates.map((one) => fields.find((field) => plain(field) === plain(one))).find(Boolean) ?? "id";
  const keySchema = item?.parameters.find((parameter) => parameter.in === "path" && parameter.name === name)?.schema;
  return { schema, keySchema, keyField, takesPost: Boolean(creates) };
}

function replySchema(operation: Operation | undefined): unknown {
  const target = operation && targetFor(operation, usualStatus(operation));
  return target && mediaOf(target)?.schema;
}

/** The field that holds the item in a reply such as `{ data: {…} }` or `{ pet: {…} }`. */
export function wrapperIn(api: Api, schema: unknown): string | undefined {
  const { properties } = outline(api, schema);
  if (["id", "_id", "name"].some((name) => properties.has(name))) return undefined;
  const objects = [...properties.keys()].filter((name) => outline(api, properties.get(name)).types.has("object"));
  return objects.find((name) => /^(data|result|item)$/.test(name)) ?? (properties.size === 1 ? objects[0] : undefined);
}

/** Where a reply holds its list: at the top, or in a `field`. */
export function listIn(api: Api, schema: unknown): { field?: string; items: unknown } | undefined {
  const { types, items, properties } = outline(api, schema);
  if (types.has("array")) return { items };
  const lists = [...properties]
    .map(([field, property]) => ({ field, ...outline(api, property) }))
    .filter(
      (one) =>
        one.types.has("array") && outline(api, one.items).types.has("object") && !/error|link|message/i.test(one.field),
    );
  return lists.find(({ field }) => /^(data|items|results?|values?)$/.test(field)) ?? lists[0];
}
