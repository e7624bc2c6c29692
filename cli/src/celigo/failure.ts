import type { EvenkeelError } from "@evenkeel/sdk";
import { oneLine } from "./table.js";

function linesOf({ errors, fields }: EvenkeelError): string[] {
  const general = errors.filter(({ field }) => !field).map(({ message }) => message);
  return [...Object.entries(fields).map(([field, messages]) => `${field}: ${messages.join(" ")}`), ...general];
}

/** Rewords a failed call for a terminal. A 422 gets one line for each field. */
export function forTerminal(thrown: unknown): unknown {
  const error = thrown as EvenkeelError;
  if (error?.name !== "EvenkeelError") return thrown;
  if (error.kind !== "validation" || error.applied !== "no" || error.errors.length === 0) {
    return new Error(error.message.replace(/, or pass reconcile or idempotencyKey/, ""), { cause: error });
  }
  const lines = linesOf(error).map((line) => `  ${oneLine(line)}`);
  return new Error(["Celigo refused the request with 422, and wrote nothing:", ...lines].join("\n"), { cause: error });
}
