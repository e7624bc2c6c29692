import type { MockRequest } from "../../engine/backend.js";

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** The body as JSON text must be written. Throws a `SyntaxError` for anything else, which a guess would corrupt. */
export function strictText({ headers, body }: MockRequest): string {
  if (/zip|deflate|br|zstd/i.test(headers["content-encoding"] ?? "")) {
    throw new SyntaxError("It is compressed, and the mock reads only plain bodies");
  }
  try {
    return utf8.decode(body);
  } catch {
    throw new SyntaxError("It is not in UTF-8");
  }
}

/** Our own reasons begin with "It". A parser's may quote the body, and with it a secret. */
export const reasonOf = ({ message }: SyntaxError): string =>
  message.startsWith("It") ? `${message}.` : "Check its syntax.";
