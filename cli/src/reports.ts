import { closeSync, existsSync, mkdirSync, openSync, readSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { HtmlOptions, Reportable } from "@evenkeel/conformance";
import { InputError } from "@evenkeel/spec/table";
import type { Command } from "commander";
import { printable } from "./printable.js";

const FORMATS = ["json", "junit", "html"] as const;
const STDOUT = "-";

export type ReportFlags = Partial<Record<(typeof FORMATS)[number], string>>;

export interface Reports {
  /** A report goes to stdout, so nothing else may. */
  takesStdout: boolean;
  /** Prints the verdict, writes the files and sets the exit code. `details` are printed above the verdict. */
  publish(verdict: Reportable, context: HtmlOptions & { details?: string; shown?: number }): Promise<void>;
}

export const withReportOptions = (command: Command): Command =>
  command
    .option("--json <file>", "write the verdict as JSON; - is stdout")
    .option("--junit <file>", "write it as JUnit XML, with one case for each invariant")
    .option("--html <file>", "write it as one self-contained page");

export const hasColor = (stream: NodeJS.WriteStream): boolean =>
  process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== "0" : stream.isTTY === true && stream.hasColors();

/** Call it before the run, so that a path that cannot be written costs no run. `inputs` are never overwritten. */
export function prepareReports(flags: ReportFlags, inputs: (string | undefined)[] = []): Reports {
  const wanted = FORMATS.flatMap((format) => (flags[format] === undefined ? [] : [{ format, file: flags[format] }]));
  const taken = new Map(inputs.flatMap((file) => (file && file !== STDOUT ? [[resolve(file), "an input"]] : [])));
  for (const { format, file } of wanted) {
    const user = taken.get(resolve(file));
    const obstacle = user ? `it is also ${user}` : file !== STDOUT && obstacleTo(file);
    if (obstacle)
      throw new InputError(`Cannot write the --${format} report to "${file}": ${obstacle}. Name another file.`);
    taken.set(resolve(file), `the --${format} report`);
  }

  const takesStdout = wanted.some(({ file }) => file === STDOUT);
  // A reader that leaves early, such as `head`, must not cost the files or change the exit code.
  process.stdout.on("error", () => {});
  const terminal = takesStdout ? process.stderr : process.stdout;
  return {
    takesStdout,
    async publish(verdict, { details, shown, ...context }) {
      const { htmlReport, jsonReport, junitReport, terminalReport } = await import("@evenkeel/conformance");
      const writers = { json: jsonReport, junit: junitReport, html: htmlReport };
      if (details) terminal.write(`${printable(details)}\n\n`);
      terminal.write(`${terminalReport(verdict, { color: hasColor(terminal), shown })}\n`);
      if (!verdict.ok) process.exitCode = 1;
      for (const { format, file } of wanted) {
        const text = await writers[format](verdict, context);
        if (file === STDOUT) process.stdout.write(text);
        else {
          // The run may have cleaned the folder away.
          makeFolder(dirname(file));
          writeFileSync(file, text);
          console.error(printable(`Wrote ${file}`));
        }
      }
    },
  };
}

/** Node's own recursive mkdir spins for good where a folder refuses with ENOENT, as /proc does. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // A parallel run may just have made it.
    if (!existsSync(folder)) throw error;
  }
}

/** Tries the path, and leaves a file that is there as it is. */
function obstacleTo(file: string): string | undefined {
  if (file === "" || file.startsWith("--")) return "that is no file name";
  try {
    const existed = existsSync(file);
    if (existed && statSync(file).isDirectory()) return "it is a folder";
    // To open a pipe would wait for its reader, or end it.
    if (existed && !statSync(file).isFile()) return undefined;
    makeFolder(dirname(file));
    const descriptor = openSync(file, "a+");
    const head = Buffer.alloc(400);
    readSync(descriptor, head, 0, head.length, 0);
    closeSync(descriptor);
    if (!existed) rmSync(file);
    // `--json openapi.json` is an easy slip.
    return /(^|[{,])\s*"?(openapi|swagger)"?\s*:/m.test(head.toString()) ? "it holds an OpenAPI document" : undefined;
  } catch (error) {
    return /^\w+: ([^,]+)/.exec((error as Error).message)?.[1] ?? (error as Error).message;
  }
}
