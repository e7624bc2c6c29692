/** A reply as it is stored. A change to this shape needs a new `FORMAT_VERSION`. */
export interface Entry {
  status: number;
  headers: [string, string][];
  body: string;
  /** When the request left, in epoch milliseconds. */
  readAt: number;
  /** Its group's generation when the request left. */
  generation: string;
}

export type Source = "hit" | "shared" | "revalidated";

const FORMAT_VERSION = 1;
/** Headers that differ from call to call, and do not change the reply. */
const INCIDENTAL = /^(traceparent|tracestate|baggage|sentry-trace|x-(request|correlation)-id|x-evenkeel-call)$/;
/** A cookie is a credential, and the body is kept decoded. */
const UNSTORED = /^(set-cookie|content-encoding|content-length|transfer-encoding)$/;

/** A digest, so that no token, in a header or a URL, can be read from a key. */
export async function keyOf(...parts: unknown[]): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(parts)));
  const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return `evenkeel:cache:${FORMAT_VERSION}:${hex}`;
}

export function identityOf({ url, headers, credentials }: Request): unknown[] {
  return [url, credentials, [...headers].filter(([name]) => !INCIDENTAL.test(name))];
}

export function headerOf(entry: Entry, name: string): string | undefined {
  return entry.headers.find(([own]) => own === name)?.[1];
}

export function isStorable(entry: Entry): boolean {
  return !/\bno-store\b/i.test(headerOf(entry, "cache-control") ?? "") && !headerOf(entry, "vary")?.includes("*");
}

export function mustRevalidate(entry: Entry): boolean {
  return /\bno-cache\b|\bmax-age=0+\b/i.test(headerOf(entry, "cache-control") ?? "");
}

/** Copies a whole reply, if it is a success and its body is text. */
export async function copyOf(response: Response): Promise<Pick<Entry, "status" | "headers" | "body"> | undefined> {
  const { status } = response;
  if (status !== 200 && status !== 204) return undefined;
  try {
    const bytes = await response.clone().arrayBuffer();
    const body = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return { status, body, headers: [...response.headers].filter(([name]) => !UNSTORED.test(name)) };
  } catch {
    return undefined;
  }
}

export function toResponse({ status, headers, body }: Entry, source: Source): Response {
  const bytes = status === 204 ? null : new TextEncoder().encode(body);
  const response = new Response(bytes, { status, headers });
  response.headers.set("x-evenkeel-cache", source);
  return response;
}

/** Whatever else a store holds under the key counts as a miss. */
export function parseEntry(text: unknown): Entry | undefined {
  try {
    const { status, headers, body, readAt, generation } = JSON.parse(text as string);
    const isWhole = typeof body === "string" && typeof readAt === "number" && typeof generation === "string";
    if (!isWhole || (status !== 200 && status !== 204)) return undefined;
    return { status, headers: [...new Headers(headers)], body, readAt, generation };
  } catch {
    return undefined;
  }
}
