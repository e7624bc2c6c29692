import { isMapping } from "./data.js";
import type { Part } from "./part.js";
import type { DeclaredResponse, Media, Notes, Operation, Parameter, Schema } from "./types.js";

/** The parameters, bodies and responses under `components`, used or not. */
export function readShared(root: Part) {
  const components = root.get("components");
  return {
    responses: components.get("responses").record(readResponse),
    parameters: components.get("parameters").record(readParameter),
    requestBodies: components.get("requestBodies").record(readRequestBody),
  };
}

/** Follows a reference before reading, and reads each target once: large documents share a few parts widely. */
function shared<T>(read: (part: Part) => T): (declared: Part) => T {
  const documents = new WeakMap<object, Map<string, T>>();
  return (declared) => {
    const { $ref } = declared.fields;
    if (typeof $ref !== "string") return read(declared);
    const known = documents.get(declared.document) ?? new Map<string, T>();
    documents.set(declared.document, known);
    if (!known.has($ref)) known.set($ref, read(declared.resolved()));
    return known.get($ref) as T;
  };
}

export const readParameter = shared((parameter): Parameter => {
  const location = parameter.get("in").oneOf("path", "query", "header", "cookie");
  const { required, explode } = parameter.fields;
  const usualStyle = location === "query" || location === "cookie" ? "form" : "simple";
  const style = parameter.get("style").present ? parameter.get("style").text() : usualStyle;
  const [media] = parameter.get("content").children();
  return {
    name: parameter.get("name").text(),
    in: location,
    required: location === "path" || required === true,
    style,
    explode: typeof explode === "boolean" ? explode : style === "form",
    ...(media && { mediaType: media.key }),
    ...readValue(parameter),
    ...readNotes(parameter),
  };
});

export function readNotes(owner: Part): Notes {
  const { summary, description, deprecated } = owner.fields;
  return {
    ...(typeof summary === "string" && { summary }),
    ...(typeof description === "string" && { description }),
    ...(deprecated === true && { deprecated }),
  };
}

export function readRequestBody(declared: Part): NonNullable<Operation["requestBody"]> {
  const body = declared.resolved();
  return { required: body.fields.required === true, content: body.get("content").record(readMedia) };
}

export function readResponses(responses: Part): Record<string, DeclaredResponse> {
  const declared = responses.children().filter(({ key }) => !key.startsWith("x-"));
  return Object.fromEntries(declared.map((response) => [readStatus(response), readResponse(response)]));
}

function readStatus(response: Part): string {
  if (response.key === "default") return response.key;
  if (/^\d(\d\d|XX)$/i.test(response.key)) return response.key.toUpperCase();
  return response.refuse("this must be a status such as 200, a range such as 4XX, or default.");
}

const readResponse = shared(
  (response): DeclaredResponse => ({
    headers: response.get("headers").record(readHeader),
    content: response.get("content").record(readMedia),
  }),
);

const readHeader = shared((header) => ({ required: header.fields.required === true, ...readValue(header) }));

function readMedia(media: Part): Media {
  const encoding = media.get("encoding");
  return {
    ...readSchema(media),
    examples: Object.fromEntries(readExamples(media)),
    ...(encoding.present && { encoding: encoding.record((property) => property.fields) }),
  };
}

/** The schema and first example of a parameter or header, given directly or under `content`. */
function readValue(owner: Part): { schema?: Schema; example?: unknown } {
  const [holder = owner] = owner.get("content").children();
  const [example] = [...readExamples(owner), ...(holder === owner ? [] : readExamples(holder))];
  return { ...readSchema(holder), ...(example !== undefined && { example: example[1] }) };
}

function readSchema(owner: Part): { schema?: Schema } {
  const schema = owner.get("schema");
  if (!schema.present) return {};
  return { schema: typeof schema.value === "boolean" ? schema.value : schema.fields };
}

/** Examples are only hints, so a malformed one is passed over. */
function readExamples(owner: Part): [name: string, value: unknown][] {
  const { example, examples } = owner.fields;
  const values: [string, unknown][] = example === undefined ? [] : [["default", example]];
  for (const named of isMapping(examples) ? owner.get("examples").children() : []) {
    const value = isMapping(named.value) ? named.resolved().fields.value : undefined;
    if (value !== undefined) values.push([named.key, value]);
  }
  return values;
}
