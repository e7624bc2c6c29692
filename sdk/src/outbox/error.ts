/** A failure of the outbox itself, never of a send. */
export class OutboxError extends Error {
  override readonly name = "OutboxError";

  constructor(
    /** `unavailable` may pass: a full disk, a lock, Redis away. `unusable` will not: a foreign, newer or damaged store. */
    readonly code: "unavailable" | "unusable" | "not_found" | "wrong_status",
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const newerFormat = (store: string, found: unknown, known: number): OutboxError =>
  new OutboxError(
    "unusable",
    `${store} has format ${found}, and this version of Evenkeel reads format ${known}. Upgrade Evenkeel.`,
  );
