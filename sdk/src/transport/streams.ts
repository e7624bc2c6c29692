import { ignore, onAbort, type Signal } from "../waiting.js";

export type Bytes = Uint8Array<ArrayBuffer>;

/** The start of a body, and the reader of the rest if there is more. */
export interface Content {
  chunks: Bytes[];
  rest?: ReadableStreamDefaultReader<Bytes>;
}

/** Reads a body until it ends or passes `maxBytes`. It fills `content` as it goes, so that a cut leaves what came. */
export async function readInto(content: Content, message: Body, maxBytes: number): Promise<void> {
  // React Native has no streams.
  if (!message.body?.getReader) return void content.chunks.push(new Uint8Array(await message.arrayBuffer()));
  const reader = message.body.getReader();
  content.rest = reader;
  for (let size = 0; size <= maxBytes; ) {
    const { done, value } = await reader.read();
    if (done) {
      content.rest = undefined;
      return;
    }
    content.chunks.push(value);
    size += value.length;
  }
}

/** Frees the connection behind a body that nobody will read. */
export function discard(content: Content): void {
  content.rest?.cancel().catch(ignore);
  content.rest = undefined;
}

export function join(chunks: Bytes[]): Bytes {
  if (chunks.length === 1) return chunks[0] as Bytes;
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The whole body again: as bytes if it was read to its end, else as a stream that `signal` can still abort. */
export function toBody({ chunks, rest }: Content, signal?: Signal): Bytes | ReadableStream<Bytes> {
  if (!rest) return join(chunks);
  let unwatch = ignore;
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks.splice(0)) controller.enqueue(chunk);
      unwatch = onAbort(signal, () => {
        controller.error(signal?.reason);
        rest.cancel().catch(ignore);
      });
      rest.closed.then(unwatch, unwatch);
    },
    async pull(controller) {
      const { done, value } = await rest.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => rest.cancel(reason),
  });
}

/** A reply like `original`, whose body has not been read yet. */
export function reopen(original: Response, content: Content, signal: Signal): Response {
  // An opaque reply cannot be copied.
  if (original.status < 200) return original;
  const { status, ok, statusText, headers, url, redirected, type } = original;
  const isEmpty = original.body === null || [204, 205, 304].includes(status);
  const init = { status: Math.min(status, 599), headers };
  const copy = new Response(isEmpty ? null : toBody(content, signal), init);
  for (const [key, value] of Object.entries({ status, ok, statusText, url, redirected, type })) {
    Object.defineProperty(copy, key, { value });
  }
  return copy;
}
