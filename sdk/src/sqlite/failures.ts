import { OutboxError } from "../outbox/error.js";

export const foreign = (file: string): OutboxError =>
  new OutboxError("unusable", `${file} is not an Evenkeel outbox, and was left as it is. Name another file.`);

export const damaged = (file: string, detail: string): OutboxError =>
  new OutboxError(
    "unusable",
    `${file} is damaged (${detail}). Restore it from a backup, or salvage a copy with sqlite3's .recover.`,
  );

/** Says what an error of SQLite's means for the outbox, and what to do. */
export function explainFailure(cause: unknown, file: string): OutboxError {
  if (cause instanceof OutboxError) return cause;
  const { code, message } = Object(cause);
  const failure = (lasting: OutboxError["code"], text: string) => new OutboxError(lasting, text, { cause });
  if (code === "SQLITE_NOTADB") return foreign(file);
  if (cause instanceof SyntaxError || /^SQLITE_(CORRUPT|ERROR)/.test(code)) return damaged(file, message);
  if (/^SQLITE_(FULL|IOERR)/.test(code)) {
    return failure(
      "unavailable",
      `Could not write to ${file}: the disk is full or failing (${message}). Free some space.`,
    );
  }
  if (/^SQLITE_(BUSY|LOCKED|PROTOCOL)/.test(code)) {
    return failure("unavailable", `Another process keeps ${file} locked. Try again, or end that process.`);
  }
  return failure("unusable", `Could not use ${file}: ${message}. Check that it and its folder can be written.`);
}
