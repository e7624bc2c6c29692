import { type Content, readInto, toBody } from "./streams.js";

/** A request's body. A function is called for each attempt, which lets a stream be retried. */
export type BodySource = BodyInit | (() => BodyInit) | null | undefined;

/** Past this size, a body that comes inside a `Request` is streamed, and so sent only once. */
const MAX_BUFFERED_BYTES = 64 * 2 ** 20;

/** Also true of another implementation's `Request`. */
export const isRequest = (value: unknown): value is Request => "bodyUsed" in Object(value);

export const isStream = (body: unknown): boolean =>
  typeof Object(body).getReader === "function" || Symbol.asyncIterator in Object(body);

/** Whether a body is read as it is sent. */
export const isStreamed = (body: unknown): boolean => typeof body === "function" || isStream(body);

/** Whether a body gives the same bytes each time that it is sent, or cannot be made to. */
export const isSettled = (body: BodySource | Request): body is BodySource =>
  typeof body !== "object" || body === null || body instanceof Blob || isStream(body);

/** Fixes the bytes of a body: a form would get a new boundary each time, and a buffer could be changed meanwhile. */
export async function settle(body: BodyInit | Request, headers: Headers): Promise<BodyInit> {
  const message = isRequest(body) ? body : new Response(body);
  const type = message.headers.get("content-type");
  if (message === body) {
    const content: Content = { chunks: [] };
    await readInto(content, message, MAX_BUFFERED_BYTES);
    return toBody(content);
  }
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  return new Uint8Array(await message.arrayBuffer());
}
