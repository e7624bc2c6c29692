// What the mock knows of a document, for holding another server's replies against it.
import type { Api, DeclaredResponse, Operation, Parameter } from "@evenkeel/spec/table";
import type { Problem } from "../engine/backend.js";
import { parseJson } from "./json.js";
import { declaredTypeFor, essenceOf, isJsonType } from "./media-type.js";
import { responseFor } from "./reply/declared.js";
import { coerce } from "./request/coerce.js";
import { fromText } from "./request/styles.js";
import { createRandom } from "./sample/random.js";
import { examplesOf, sample } from "./sample/sample.js";
import { checkFor } from "./schema/check.js";
import { partsOf } from "./schema/parts.js";

export interface ReceivedReply {
  status: number;
  headers: Headers;
  text: string;
}

/** What is wrong in each part of a reply. A part is absent where the document says nothing to hold it against. */
export interface ReplyProblems {
  status: Problem[];
  headers?: Problem[];
  body?: Problem[];
}

/** Holds a reply against its operation. No message quotes a value from the reply's body. */
export function checkReply(api: Api, operation: Operation, reply: ReceivedReply): ReplyProblems {
  const response = responseFor(operation, reply.status);
  if (!response) {
    const declared = Object.keys(operation.responses).join(", ") || "none";
    const message = `The status ${reply.status} is not declared (the document has ${declared}).`;
    return { status: [{ code: "undeclared_status", message }] };
  }
  const headers = checkHeaders(api, response, reply.headers);
  const types = Object.keys(response.content);
  if (types.length === 0 || operation.method === "HEAD" || [204, 304].includes(reply.status)) {
    return { status: [], headers };
  }
  const essence = essenceOf(reply.headers.get("content-type") ?? "");
  const media = response.content[declaredTypeFor(types, essence) ?? ""];
  if (!media) {
    const message = `Content-Type must be ${types.join(" or ")}, and is ${essence.slice(0, 100) || "missing"}.`;
    return { status: [], headers: [...(headers ?? []), { code: "media_type", message, field: "Content-Type" }] };
  }
  return { status: [], headers: headers ?? [], body: checkBody(api, media.schema, essence, reply.text) };
}

function checkHeaders(api: Api, response: DeclaredResponse, headers: Headers): Problem[] | undefined {
  const declared = Object.entries(response.headers).filter(([name]) => name.toLowerCase() !== "content-type");
  if (declared.length === 0) return undefined;
  const sent = new Map(headers);
  return declared.flatMap(([name, { required, schema }]) => {
    const text = sent.get(name.toLowerCase());
    if (text === undefined) {
      return required ? [{ code: "required", message: `The header ${name} is required.`, field: name }] : [];
    }
    const value = fromText(api, { name, style: "simple", explode: false, schema }, text);
    return checkFor(api, "response")(schema, coerce(api, schema, value), name);
  });
}

function checkBody(api: Api, schema: unknown, essence: string, text: string): Problem[] | undefined {
  if (!isJsonType(essence)) return undefined;
  try {
    return checkFor(api, "response")(schema, parseJson(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return [{ code: "malformed_body", message: text ? "The body cannot be read as JSON." : "The body is empty." }];
  }
}

/**
 * The first of `candidates` that a parameter accepts, else a valid value that the document names for it.
 * With `invent`, one is made up as a last resort.
 */
export function parameterValue(api: Api, parameter: Parameter, candidates: unknown[], invent = false): unknown {
  const { name, schema, example } = parameter;
  const named = partsOf(api, schema).flatMap((part) => [...examplesOf(part), part.const, [part.enum].flat()[0]]);
  const invented = invent ? [sample(api, schema, createRandom(0, name), { name })] : [];
  return [...candidates, example, ...named, ...invented]
    .filter((value) => value !== undefined && value !== null)
    .map((value) => coerce(api, schema, typeof value === "object" ? value : String(value)))
    .find((value) => checkFor(api, "request")(schema, value).length === 0);
}
