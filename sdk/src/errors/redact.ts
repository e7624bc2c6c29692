/** Masks credentials in a text. A short word such as `invalid` is no secret, and masking it would garble the text. */
export function redact(text: string, secrets: string[]): string {
  return secrets.reduce(
    (masked, secret) => (/^(.{0,5}|[a-z]{0,11})$/i.test(secret) ? masked : masked.replaceAll(secret, "[redacted]")),
    text,
  );
}

/** The chain of messages behind a thrown value, such as `fetch failed: connect ECONNREFUSED`. */
export function describeCause(cause: unknown, depth = 0): string {
  const { message, code, cause: inner } = Object(cause);
  const own = String(message || code || (typeof cause === "object" ? "no reason given" : cause));
  return inner && depth < 3 ? `${own}: ${describeCause(inner, depth + 1)}` : own;
}

/** The cause itself, unless it quotes a credential. */
export function redactCause(cause: unknown, secrets: string[]): unknown {
  const text = describeCause(cause);
  const masked = redact(text, secrets);
  return masked === text ? cause : new Error(masked);
}
