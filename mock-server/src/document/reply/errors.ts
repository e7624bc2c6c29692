import type { Api, Operation } from "@evenkeel/spec/table";
import { InputError } from "@evenkeel/spec/table";
import type { Problem, Reply } from "../../engine/backend.js";
import { isObject } from "../json.js";
import { essenceOf, isJsonType } from "../media-type.js";
import { oncePer } from "../once.js";
import { createRandom } from "../sample/random.js";
import { compose, declaredHeaders, examplesOf, madeValue, mediaOf, type Target } from "./compose.js";
import { negotiate, responseFor } from "./declared.js";
import { draftEnvelope, summarize, titleOf } from "./envelope.js";

/**
 * An error in the shape that the operation declares for its status, else in the document's commonest error shape,
 * else as RFC 9457 problem details.
 */
export function errorReply(api: Api, status: number, problems: Problem[], operation?: Operation): Reply {
  const response = operation && responseFor(operation, status);
  const own = { status, response, type: negotiate(Object.keys(response?.content ?? {})) };
  const isOwn = isDescribed(own) && !(operation && isSuccessDefault(operation, own));
  const target = isOwn ? own : { ...commonestShape(api), status };
  try {
    if (target.type !== undefined) {
      const random = createRandom(0, "error");
      // An example suits only the status that it was written for.
      const [example] =
        isOwn && (operation?.responses[status] || !mediaOf(own)?.schema) ? examplesOf(api, own).values() : [];
      const draft = draftEnvelope(api, mediaOf(target)?.schema, example, status, problems);
      return compose(api, target, madeValue(api, target, random, { draft }), declaredHeaders(api, own, random));
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const json = {
    type: "about:blank",
    title: titleOf(status),
    status,
    detail: summarize(status, problems),
    errors: problems,
  };
  return { status, headers: { "content-type": "application/problem+json" }, json };
}

function isDescribed(target: Target): boolean {
  const media = mediaOf(target);
  return media !== undefined && (media.schema !== undefined || Object.keys(media.examples).length > 0);
}

function isSuccessDefault({ responses }: Operation, { response }: Target): boolean {
  return response === responses.default && !Object.keys(responses).some((key) => /^[23]/.test(key));
}

const commonestShape = oncePer((api: Api): Omit<Target, "status"> => {
  const tally = new Map<unknown, { target: Target; count: number }>();
  for (const operation of api.operations) {
    for (const [key, response] of Object.entries(operation.responses)) {
      if (/^[123]/.test(key)) continue;
      const type = Object.keys(response.content).find((one) => isJsonType(essenceOf(one)));
      const target = { status: 400, response, type };
      const schema = mediaOf(target)?.schema;
      if (!isObject(schema) || schema.type === "string" || isSuccessDefault(operation, target)) continue;
      const shape = schema.$ref ?? schema;
      const entry = tally.get(shape) ?? { target, count: 0 };
      tally.set(shape, { ...entry, count: entry.count + 1 });
    }
  }
  return [...tally.values()].sort((a, b) => b.count - a.count)[0]?.target ?? {};
});
