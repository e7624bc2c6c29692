import { InputError } from "@evenkeel/spec/table";
import { printable } from "../printable.js";
import { oneLine, table } from "./table.js";

export interface Presentation {
  format: "json" | "table";
  jq?: string;
  raw?: boolean;
}

/** One line of progress. */
export const note = (line: string): void => console.error(oneLine(line));

/** Text goes to a file or a pipe byte for byte: EDI uses control characters as separators. */
export function writeText(text: string): void {
  // A reader such as `head` may leave early.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  process.stdout.write(process.stdout.isTTY ? printable(text.replaceAll("\r\n", "\n")) : text);
}

/** What `printable` spells out is a valid escape in a JSON string, so the data stays the same. */
const json = (value: unknown): string => printable(JSON.stringify(value, null, 2));

/** Compiles a jq filter at once, so that a wrong one is refused before anything is sent. */
async function compile(filter: string): Promise<(data: unknown) => unknown[]> {
  const jq = await (await import("jq-wasm")).loadJq();
  const check = jq.raw("", filter, ["-c"]);
  if (check.exitCode !== 0) throw new InputError(`The filter of --jq is not valid. ${check.stderr}`);
  return (data) => {
    const { stdout, stderr, exitCode } = jq.raw(JSON.stringify(data), filter, ["-c"]);
    if (exitCode !== 0) throw new Error(`The request succeeded, but the filter of --jq failed. ${stderr}`);
    return stdout ? stdout.split("\n").map((line) => JSON.parse(line)) : [];
  };
}

/** The function that prints a command's result. A table takes `columns`, unless a filter has reshaped the data. */
export async function printer({ format, jq, raw }: Presentation, columns?: string[]): Promise<(data: unknown) => void> {
  const filter = jq === undefined ? undefined : await compile(jq);
  return (data) => {
    const values = filter ? filter(data) : [data];
    if (format === "table") writeText(table(values.length === 1 ? values[0] : values, filter ? undefined : columns));
    else writeText(values.map((value) => `${raw && typeof value === "string" ? value : json(value)}\n`).join(""));
  };
}
