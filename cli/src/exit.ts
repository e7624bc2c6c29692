import { InputError } from "@evenkeel/spec/table";
import { CommanderError } from "commander";
import { printable } from "./printable.js";

/** Reports what stopped a command: 2 for bad usage or input, 1 for any other failure. */
export function exitCodeFor(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const detail = error instanceof Error ? (process.env.EVENKEEL_DEBUG ? error.stack : error.message) : error;
  console.error(`evenkeel: ${printable(String(detail))}`);
  return error instanceof InputError ? 2 : 1;
}
