import type { Api } from "@evenkeel/spec/table";
import type { World } from "../../engine/backend.js";
import { isObject, type JsonObject } from "../json.js";
import { oncePer } from "../once.js";
import { coerce, outline } from "../request/coerce.js";
import { createRandom } from "../sample/random.js";
import { sample } from "../sample/sample.js";
import { checkFor } from "../schema/check.js";
import { isFlagged, partsOf } from "../schema/parts.js";
import type { Kind } from "./layout.js";

const isCreationTime = /^(created|created_?(at|on|time)|create_?time)$/i;
const isChangeTime = /^(last_?)?(updated|modified|update_?time)(_?(at|on|time))?$/i;
const rivalMark = " (changed by a rival)";

/** Makes the fields of stored items: what the client sent, and what a server would add. */
export function createItems(api: Api, world: World) {
  const random = createRandom(world.seed, "items");
  const check = checkFor(api, "generated");
  const fieldsOf = (kind: Kind) => outline(api, kind.schema).properties;
  const isServers = (kind: Kind, name: string) => isFlagged(api, fieldsOf(kind).get(name), "readOnly");
  const select = (fields: JsonObject, keeps: (name: string) => boolean) =>
    Object.fromEntries(Object.entries(fields).filter(([name]) => keeps(name)));
  const serialsOf = oncePer((_kind: Kind) => new Map<string, number>());

  /** A new value that suits both a field and a path's segment: a serial number where that will do. */
  function newId(kind: Kind, name: string, segment?: unknown): unknown {
    const field = fieldsOf(kind).get(name);
    const serial = (serialsOf(kind).get(name) ?? 0) + 1;
    serialsOf(kind).set(name, serial);
    const suits = (id: unknown) =>
      check(field, id).length + check(segment, coerce(api, segment, String(id))).length === 0;
    const counted = coerce(api, field ?? segment, String(serial));
    if (suits(counted)) return counted;
    const made = [field, segment].map((schema) => sample(api, schema, random, { fresh: true, name: "id" }));
    return made.find(suits) ?? made[0];
  }

  function complete(kind: Kind, fields: JsonObject, stamps: RegExp[]): JsonObject {
    const added = [...fieldsOf(kind)].flatMap(([name, schema]) => {
      const now = world.clock.now();
      if (stamps.some((stamp) => stamp.test(name))) {
        const time = [new Date(now).toISOString(), Math.floor(now / 1000)].find(
          (one) => check(schema, one).length === 0,
        );
        if (time !== undefined) return [[name, time]];
      }
      if (Object.hasOwn(fields, name)) return [];
      if (name === "id") return [[name, newId(kind, name)]];
      const preset = partsOf(api, schema).find((part) => "default" in part);
      if (preset) return [[name, preset.default]];
      return isServers(kind, name) ? [[name, sample(api, schema, random, { name })]] : [];
    });
    const draft = { ...fields, ...Object.fromEntries(added) };
    const item = sample(api, kind.schema, random, { draft });
    return isObject(item) ? item : draft;
  }

  return {
    /** The key that the client chose in a body, where it may choose one. */
    chosenKey(kind: Kind, body: JsonObject): string | undefined {
      const key = isServers(kind, kind.keyField) ? undefined : body[kind.keyField];
      return typeof key === "string" || typeof key === "number" ? String(key) : undefined;
    },

    newKey: (kind: Kind) => String(newId(kind, kind.keyField, kind.keySchema)),

    /** The item after a write that sets its fields to `sent`. What belongs to the server stays as it was. */
    written(kind: Kind, key: string, sent: JsonObject, earlier?: JsonObject): JsonObject {
      const isKept = (name: string) => isServers(kind, name) || name === "id" || isCreationTime.test(name);
      const showsKey = fieldsOf(kind).has(kind.keyField) || fieldsOf(kind).size === 0;
      const fields = {
        ...select(sent, (name) => !isServers(kind, name)),
        ...select(earlier ?? {}, isKept),
        ...(showsKey && { [kind.keyField]: coerce(api, fieldsOf(kind).get(kind.keyField) ?? kind.keySchema, key) }),
      };
      return complete(kind, fields, earlier ? [isChangeTime] : [isCreationTime, isChangeTime]);
    },

    /** The item after another writer has edited one field of free text, the last that it has. */
    edited(kind: Kind, fields: JsonObject): JsonObject {
      const edits = Object.entries(fields).flatMap(([name, value]) => {
        if (typeof value !== "string" || name === kind.keyField || isServers(kind, name)) return [];
        const text = value.endsWith(rivalMark) ? value.slice(0, -rivalMark.length) : value + rivalMark;
        const isFree = !/id$/i.test(name) && check(fieldsOf(kind).get(name), text).length === 0;
        return isFree ? [{ [name]: text }] : [];
      });
      return complete(kind, { ...fields, ...edits.at(-1) }, [isChangeTime]);
    },
  };
}
