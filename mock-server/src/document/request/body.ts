import type { Api, Media, Operation } from "@evenkeel/spec/table";
import type { MockRequest, Problem } from "../../engine/backend.js";
import { parseJson } from "../json.js";
import { declaredTypeFor, essenceOf, isJsonType } from "../media-type.js";
import { checkFor } from "../schema/check.js";
import { coerce, outline } from "./coerce.js";
import { readMultipart, readUrlEncoded } from "./forms.js";
import { reasonOf, strictText } from "./text.js";

export interface Body {
  value?: unknown;
  problems: Problem[];
  /** Set where the body could not even be read. */
  status?: 400 | 415;
}

const utf8 = new TextDecoder();

/** Reads and checks the body. Only a multipart form takes a promise. */
export function readBody(api: Api, { requestBody }: Operation, request: MockRequest): Body | Promise<Body> {
  if (!requestBody) return { problems: [] };
  if (request.body.length === 0) {
    return requestBody.required ? unreadable(400, "missing_body", "The request needs a body.") : { problems: [] };
  }
  const declared = Object.keys(requestBody.content);
  if (declared.length === 0) return { value: request.body, problems: [] };
  const contentType = request.headers["content-type"] ?? "application/octet-stream";
  const media = requestBody.content[declaredTypeFor(declared, contentType) ?? ""];
  if (!media) return unreadable(415, "unsupported_media_type", `Send the body as ${declared.join(" or ")}.`);

  const type = essenceOf(contentType);
  const checked = (value: unknown): Body => ({ value, problems: checkFor(api, "request")(media.schema, value) });
  const malformed = (error: unknown): Body => {
    if (!(error instanceof SyntaxError)) throw error;
    return unreadable(400, "malformed_body", `The body cannot be read as ${type}. ${reasonOf(error)}`);
  };
  if (type === "multipart/form-data")
    return readMultipart(api, media, request.body, contentType).then(checked, malformed);
  try {
    if (isJsonType(type)) return checked(parseJson(strictText(request)));
    if (type === "application/x-www-form-urlencoded")
      return checked(readUrlEncoded(api, media, utf8.decode(request.body)));
    if (isPlainText(api, type, media)) return checked(coerce(api, media.schema, utf8.decode(request.body)));
    return { value: request.body, problems: [] };
  } catch (error) {
    return malformed(error);
  }
}

/** XML, CSV and the like have a structure that we do not read, so they pass unchecked. */
function isPlainText(api: Api, type: string, media: Media): boolean {
  const { types } = outline(api, media.schema);
  return type.startsWith("text/") && !types.has("object") && !types.has("array");
}

function unreadable(status: 400 | 415, code: string, message: string): Body {
  return { status, problems: [{ code, message }] };
}
