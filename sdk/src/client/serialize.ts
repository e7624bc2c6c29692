import { defaultBodySerializer } from "openapi-fetch";
import { isStream } from "../transport/body.js";

/** Whether a body is read as it is sent. Middleware does not see such a body. */
export const isStreamed = (body: unknown): boolean => typeof body === "function" || isStream(body);

/** The media type of a body that is bytes already, which openapi-fetch would turn into the JSON `{}`. */
export function rawTypeOf(body: unknown): string | undefined {
  if (body instanceof URLSearchParams) return "application/x-www-form-urlencoded";
  const isBytes = body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body) || isStreamed(body);
  return isBytes ? (body instanceof Blob && body.type) || "application/octet-stream" : undefined;
}

/** As openapi-fetch does, except that bytes, and text that is not declared as JSON, go as they are. */
export function serializeBody(body: unknown, headers?: Headers): unknown {
  const isText = typeof body === "string" && !/json/i.test(headers?.get("content-type") ?? "json");
  if (isText || rawTypeOf(body)) return body;
  return (defaultBodySerializer as (body: unknown, headers?: Headers) => unknown)(body, headers);
}
