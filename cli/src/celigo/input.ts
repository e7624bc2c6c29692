import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { readData, readText } from "@evenkeel/spec/input";
import { InputError } from "@evenkeel/spec/table";

/** The JSON or YAML in a file, or on standard input. */
export async function readValue(file = "-"): Promise<object> {
  if (file === "-" && process.stdin.isTTY) throw new InputError("Pipe the JSON in, or name it with --file <path>.");
  const value = await readData(file);
  if (typeof value === "object" && value !== null) return value;
  throw new InputError(`${file === "-" ? "standard input" : file}: this is a bare value. Give a JSON object.`);
}

/** The server checks the fields, so the type is taken on trust. */
export async function readBody<Body>(file = "-"): Promise<Body> {
  const body = await readValue(file);
  if (!Array.isArray(body)) return body as Body;
  throw new InputError(`${file === "-" ? "standard input" : file}: this is a list. Give one JSON object.`);
}

/** One line of standard input, or nothing if it ends first. */
function ask(question: string, { hidden = false } = {}): Promise<string | undefined> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : undefined;
  const lines = createInterface({ input: process.stdin, output, terminal: hidden });
  process.stderr.write(question);
  return new Promise((resolve) => {
    lines.once("line", (line) => {
      resolve(line);
      lines.close();
    });
    lines.once("close", () => {
      if (hidden || !process.stdin.isTTY) process.stderr.write("\n");
      process.stdin.destroy();
      resolve(undefined);
    });
  });
}

export async function confirm(question: string): Promise<void> {
  const answer = await ask(`${question} [y/N] `);
  if (answer === undefined)
    throw new InputError("No answer came, so nothing was done. Pass --yes to skip the question.");
  if (!/^y(es)?$/i.test(answer.trim())) throw new Error("Nothing was done.");
}

export async function readToken(): Promise<string> {
  const token = await (process.stdin.isTTY ? ask("Token: ", { hidden: true }) : readText("-"));
  if (token === undefined) throw new InputError("No token came, so nothing was saved.");
  return token;
}
