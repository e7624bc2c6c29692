import { defaultBodySerializer, type HeadersOptions, mergeHeaders } from "openapi-fetch";
import { type BodySource, isStreamed } from "../transport/body.js";

type Serializer = (body: never, headers: Headers) => unknown;

/**
 * A call's headers and body, as openapi-fetch would make them. The exception is a body that is bytes already, or text
 * that is not declared as JSON: it goes as it is.
 */
export function serialize(value: unknown, own: Serializer | undefined, ...layers: (HeadersOptions | undefined)[]) {
  const headers = mergeHeaders(...layers);
  if (value === undefined) return { headers, body: undefined };
  const type = headers.get("content-type");
  const isRaw = isBytes(value) || (typeof value === "string" && !/json/i.test(type ?? "json"));
  const body = (!own && isRaw ? value : (own ?? defaultBodySerializer)(value as never, headers)) as BodySource;
  // `fetch` knows the type of a form.
  if (type || body instanceof FormData || body instanceof URLSearchParams) return { headers, body };
  const usual = isBytes(value) ? (value as Blob).type || "application/octet-stream" : "application/json";
  return { headers: mergeHeaders({ "content-type": usual }, ...layers), body };
}

const isBytes = (body: unknown): boolean =>
  [Blob, ArrayBuffer, URLSearchParams].some((type) => body instanceof type) ||
  ArrayBuffer.isView(body) ||
  isStreamed(body);
