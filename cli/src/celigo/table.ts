import { printable } from "../printable.js";

const MAX_CELL_LENGTH = 80;
const MAX_COLUMNS = 20;

export const oneLine = (text: string): string => printable(text.replace(/[\n\t]/g, " "));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function cell(value: unknown): string {
  const text = oneLine(typeof value === "string" ? value : (JSON.stringify(value) ?? ""));
  return text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

function valueAt(row: unknown, path: string): unknown {
  if (!isRecord(row)) return undefined;
  if (Object.hasOwn(row, path)) return row[path];
  const dot = path.indexOf(".");
  return dot < 0 ? undefined : valueAt(row[path.slice(0, dot)], path.slice(dot + 1));
}

function rowsOf(data: unknown, columns?: string[]): unknown[][] {
  if (isRecord(data)) return Object.entries(data);
  if (!Array.isArray(data)) return [[data]];
  if (!data.every(isRecord)) return data.map((item) => [item]);
  const names = columns ?? [...new Set(data.flatMap(Object.keys))].slice(0, MAX_COLUMNS);
  return names.length > 0 ? [names, ...data.map((row) => names.map((name) => valueAt(row, name)))] : [];
}

/** A list has a row for each item, and an object one for each field. A column may be a dotted path. */
export function table(data: unknown, columns?: string[]): string {
  const rows = rowsOf(data, columns).map((row) => row.map(cell));
  const widths: number[] = [];
  for (const row of rows) for (const [at, text] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, text.length);
  const line = (row: string[]) => row.map((text, at) => text.padEnd(widths[at] as number)).join("  ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}
