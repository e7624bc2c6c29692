import type { Api, DeclaredResponse, Media } from "@evenkeel/spec/table";
import type { Reply } from "../../engine/backend.js";
import { parseJson } from "../json.js";
import { essenceOf, isJsonType } from "../media-type.js";
import { outline } from "../request/coerce.js";
import type { Random } from "../sample/random.js";
import { sample } from "../sample/sample.js";
import { checkFor } from "../schema/check.js";
import { concreteType, encode, headerText } from "./encode.js";

/** One of an operation's declared replies, in one of its media types. */
export interface Target {
  status: number;
  response?: DeclaredResponse;
  type?: string;
}

const setByTransport =
  /^(content-(type|length|encoding)|transfer-encoding|connection|keep-alive|date|access-control-.*)$/;
// Made-up values of these would make a client wait, or page, for no reason.
const steering = /^link$|retry-after|rate-?limit|next|cursor/;

export function mediaOf({ response, type }: Target): Media | undefined {
  return type === undefined ? undefined : response?.content[type];
}

/** The document's examples. Some documents write a JSON example as text. */
export function examplesOf(api: Api, target: Target): Map<string, unknown> {
  const media = mediaOf(target);
  const isJson = isJsonType(essenceOf(concreteType(target.type ?? "")));
  const read = (value: unknown) => {
    if (!isJson || typeof value !== "string" || outline(api, media?.schema).types.has("string")) return value;
    try {
      return parseJson(value);
    } catch {
      return value;
    }
  };
  return new Map(Object.entries(media?.examples ?? {}).map(([name, value]) => [name, read(value)]));
}

/** The first valid example, else the first one mended, else data made from the schema. */
export function usualValue(api: Api, target: Target, random: Random): unknown {
  const examples = [...examplesOf(api, target).values()];
  const valid = examples.find((example) => flawIn(api, target, example) === undefined);
  return valid !== undefined ? valid : madeValue(api, target, random, { draft: examples[0] });
}

export function madeValue(api: Api, target: Target, random: Random, options: Parameters<typeof sample>[3]): unknown {
  const schema = mediaOf(target)?.schema;
  const value = sample(api, schema, random, options);
  if (options?.draft === undefined || flawIn(api, target, value) === undefined) return value;
  const afresh = sample(api, schema, random);
  return flawIn(api, target, afresh) === undefined ? afresh : value;
}

function flawIn(api: Api, target: Target, value: unknown): string | undefined {
  // Text in a type such as XML or CSV is beyond a JSON Schema.
  const isWritten =
    typeof value === "string" && !/json$|^text\/plain$/.test(essenceOf(concreteType(target.type ?? "")));
  return isWritten ? undefined : checkFor(api, "generated")(mediaOf(target)?.schema, value)[0]?.message;
}

/** A reply that carries `value`. One that breaks its schema says so in a header. */
export function compose(api: Api, target: Target, value: unknown, headers: Record<string, string>): Reply {
  const { status, type } = target;
  const media = mediaOf(target);
  if (!media || type === undefined || [204, 205, 304].includes(status)) return { status, headers };
  const contentType = concreteType(type);
  const flaw = flawIn(api, target, value);
  const warning = flaw && { "x-evenkeel-warning": headerText(`This reply breaks its schema: ${flaw}`).slice(0, 300) };
  return {
    status,
    headers: { ...headers, "content-type": contentType, ...warning },
    body: encode(api, contentType, media, value),
  };
}

/** Values for the declared headers. Those that steer a client are sent only if required, or with `withSteering`. */
export function declaredHeaders(api: Api, { response }: Target, random: Random, withSteering = false) {
  const headers = Object.entries(response?.headers ?? {}).flatMap(([spelled, { required, schema, example }]) => {
    const name = spelled.toLowerCase();
    if (setByTransport.test(name) || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return [];
    if (steering.test(name) && !required && !withSteering) return [];
    const draft =
      example ?? (name === "retry-after" ? (outline(api, schema).types.has("string") ? "1" : 1) : undefined);
    return [[name, headerText(sample(api, schema, random, { draft, name: name.replace(/location$/, "url") }))]];
  });
  return Object.fromEntries(headers) as Record<string, string>;
}
