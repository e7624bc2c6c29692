import { dialects } from "../limits/dialects.js";
import type { Shape } from "./shape.js";

const YEAR_MS = 365 * 86_400_000;

export const record = (properties: Record<string, Shape>, required: string[] = []): Shape => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const about = (description: string, shape: Shape): Shape => ({ description, ...shape });
const oneOf = (...names: string[]): Shape => ({ type: "string", enum: names });
const list = (items: Shape, maxItems: number, minItems = 0): Shape => ({ type: "array", items, minItems, maxItems });

export const count: Shape = { type: "integer", minimum: 1, maximum: 1e12 };
const durationMs: Shape = { type: "number", minimum: 0, maximum: YEAR_MS };
const periodMs: Shape = { type: "number", minimum: 1, maximum: YEAR_MS };
const span: Shape = { ...list(durationMs, 2, 2), title: "a pair of milliseconds, such as [100, 500]" };
const headerText: Shape = { type: "string", pattern: "^[\\t\\x20-\\x7e]*$", title: "one line of ASCII text" };
const pattern: Shape = { type: "string", pattern: "^.{1,500}$", title: 'text such as "GET /pets/*"' };
const points: Shape = { type: "number", minimum: 0, maximum: 1e12 };

export const match = about('"POST /pets", a path or an operationId, or a list of them. * is a wildcard.', {
  anyOf: [pattern, list(pattern, 100, 1)],
});
export const dialect = about("The headers that announce this limit.", oneOf(...Object.keys(dialects)));
export const cost = about("What a call spends of a points limit: one number, or one for each match.", {
  anyOf: [points, { type: "object", propertyNames: pattern, additionalProperties: points }],
});

const fault = record({
  status: about("Answer with this status.", { type: "integer", minimum: 200, maximum: 599 }),
  retryAfter: about("The Retry-After header: seconds, or text to be sent as it is.", {
    anyOf: [{ type: "number", minimum: 0, maximum: 1e12 }, headerText],
  }),
  headers: about("Headers to add to the reply.", {
    type: "object",
    propertyNames: { type: "string", pattern: "^[\\w!#$%&'*+.^`|~-]+$", title: "a header's name" },
    additionalProperties: { anyOf: [headerText, { type: "number", title: "a number" }, { type: "boolean" }] },
  }),
  body: about("Text is sent as it is, and anything else as JSON. By default, the document's error shape.", {}),
  network: about("How the connection fails.", oneOf("reset", "hang", "truncate", "stall", "garbage")),
  delayMs: about("A number, or [min, max].", { anyOf: [durationMs, span] }),
  conflict: about("A rival really changes the resource first, so the 409 is true.", { type: "boolean" }),
  when: about(
    "before: nothing is applied. after: the write, then the fault. late: the fault, then the write.",
    oneOf("before", "after", "late"),
  ),
  lateMs: about("How long after the fault a late write is applied. 500 by default.", durationMs),
});

const rule = record({
  match,
  sequence: about(
    "One step for each matching request, then no more.",
    list({ anyOf: [fault, oneOf("pass")] }, 100_000),
  ),
  fault: about("What goes wrong when the rule fires.", fault),
  probability: about("The share of matching requests on which it fires.", { type: "number", minimum: 0, maximum: 1 }),
  every: about("Fires on every nth matching request.", count),
  between: about("Fires from the first time until the second, in milliseconds.", span),
  since: about("Where between counts from. By default, the scenario's start.", oneOf("start", "first-request")),
  periodMs: about("Repeats between with this period.", periodMs),
});

const limit = record(
  {
    name: about("Shown in the journal and in headers.", {
      type: "string",
      pattern: "^[\\w .:/-]{1,100}$",
      title: "up to 100 letters, digits, spaces and . : / _ -",
    }),
    type: oneOf("bucket", "leaky", "window", "sliding", "points", "concurrent"),
    limit: about("Calls, or points, in each interval; or calls in flight.", {
      type: "number",
      exclusiveMinimum: 0,
      maximum: 1e12,
    }),
    intervalMs: about("1000 by default.", periodMs),
    burst: about("How many pass at once: by default limit for a bucket, and 1 for leaky.", count),
    match,
    headers: dialect,
    status: about("The status of a refusal.", { type: "integer", minimum: 400, maximum: 599 }),
    cost,
  },
  ["type", "limit"],
);

/** Published as a JSON Schema, and the very rules by which a scenario is checked. */
export const scenarioShape = record({
  $schema: { type: "string" },
  description: { type: "string" },
  seed: about("The same seed and requests give the same replies.", {
    type: "integer",
    title: "a whole number",
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  }),
  limits: about("Counted for each credential. A request must pass all that match it.", list(limit, 100)),
  faults: about("The first rule that fires wins.", list(rule, 1000)),
  clockSkewMs: about("How far ahead the server's clock runs.", { type: "number", minimum: -YEAR_MS, maximum: YEAR_MS }),
  data: about("What the twin's accounts start with.", {}),
});

export const scenarioSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Evenkeel scenario",
  ...scenarioShape,
};
