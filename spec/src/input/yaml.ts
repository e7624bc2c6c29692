import { createRequire } from "node:module";
import { maxDepth } from "../table/data.js";
import { InputError } from "../table/input-error.js";

/** How many values aliases may add, were they written out. Every 64 characters of a text count as one more. */
const maxAliasedValues = 1_000_000;

type Listener = (event: "open" | "close", state: { line: number; kind: string | null; result: unknown }) => void;

/** What we use of js-yaml. */
interface Library {
  CORE_SCHEMA: { extend(types: { implicit: unknown[] }): unknown };
  types: { merge: unknown };
  loadAll(text: string, iterator: null, options: object): unknown[];
}

/** YAML 1.2 with merge keys: a date, or `no`, stays text. Undefined where there is no data. */
export function parseYaml(text: string, name: string): unknown {
  const refuse = (line: number, problem: string): never => {
    throw new InputError(`${name}:${line + 1}: ${problem}`);
  };
  try {
    return loadYaml(text, guard(refuse)).find((document) => document !== null);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The library's message quotes the text, which may hold a secret.
    const { reason = "it cannot be read", mark } = error as { reason?: string; mark?: { line: number } };
    const line = /non-printable/.test(reason) ? lineOfControl(text) : (mark?.line ?? 0);
    return refuse(line, `this is not valid YAML: ${reason}.${pastingHint(text, line)}`);
  }
}

export function loadYaml(text: string, listener: Listener): unknown[] {
  // Loaded on first use, and without `await`, so that reading JSON costs nothing more.
  const yaml = createRequire(import.meta.url)("js-yaml") as Library;
  const schema = yaml.CORE_SCHEMA.extend({ implicit: [yaml.types.merge] });
  return yaml.loadAll(text, null, { schema, listener, maxDepth: maxDepth * 2, maxTotalMergeKeys: maxAliasedValues });
}

/** Refuses, on the line where it stands, what is ambiguous or past a limit. */
function guard(refuse: (line: number, problem: string) => never): Listener {
  const measures = new Map<unknown, { size: number; depth: number }>();
  const measureOf = (value: unknown) =>
    typeof value === "string"
      ? { size: 1 + (value.length >> 6), depth: 0 }
      : (measures.get(value) ?? { size: 1, depth: 0 });
  const startLines: number[] = [];
  let aliasedValues = 0;
  let documents = 0;
  let isLeaf = false;
  const tooDeep = `this is nested deeper than the limit of ${maxDepth} levels.`;
  return (event, { line, kind, result }) => {
    // The parser gives an alias no kind of its own.
    const isAlias = isLeaf && result !== null && kind === null;
    isLeaf = event === "open";
    if (event === "open") {
      if (startLines.push(line) > maxDepth + 2) refuse(line, tooDeep);
      return;
    }
    const startLine = startLines.pop() ?? line;
    if (startLines.length === 0 && result !== null && ++documents > 1) {
      refuse(startLine, "a second YAML document starts here. Keep one in each file.");
    }
    if (isAlias && isCollection(result) && !measures.has(result))
      refuse(startLine, "this alias lies inside its own anchor. Data cannot hold itself.");
    if (isAlias) aliasedValues += measureOf(result).size;
    if (aliasedValues > maxAliasedValues) refuse(line, `aliases expand past the limit of ${maxAliasedValues} values.`);
    if (!isCollection(result) || measures.has(result)) return;
    if (Object.hasOwn(result, "[object Object]")) refuse(line, "YAML reads {{…}} as a mapping. Put it in quotes.");
    const measure = { size: 1, depth: 1 };
    measures.set(result, measure);
    for (const child of Object.values(result)) {
      const { size, depth } = measureOf(child);
      measure.size += size;
      measure.depth = Math.max(measure.depth, depth + 1);
    }
    if (measure.depth > maxDepth) refuse(line, tooDeep);
  };
}

/** Two faults of pasted text, which the parser reports as something else. */
function pastingHint(text: string, line: number): string {
  const near = text
    .split("\n", line + 1)
    .slice(-2)
    .join("\n");
  if (/^\s*```/.test(text)) return " Remove the Markdown fence.";
  return near.includes("\u00a0") ? " Replace the no-break space on this line or the one before." : "";
}

function lineOfControl(text: string): number {
  return Math.max(
    0,
    text.split("\n").findIndex((line) => /(?![\t\x85])[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(line)),
  );
}

function isCollection(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
