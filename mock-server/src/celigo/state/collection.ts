import type { JsonObject } from "../../document/json.js";
import type { Effect } from "../../journal/entry.js";
import { epochMs, isoTime } from "../fields.js";
import { refuse } from "../refusal.js";

const maxRows = 1_000_000;

export interface Row {
  id: string;
  /** What a client reads. */
  doc: JsonObject;
  /** The number of writes that it has had. */
  version: number;
  /** What the server knows and a read does not show, such as the value behind each mask. */
  hidden?: Map<string, unknown>;
}

/** One kind of record in one account, kept in the order of its ids so that a cursor outlives the row that it names. */
export class Collection {
  readonly rows: Row[] = [];

  constructor(readonly name: string) {}

  get(id: unknown): Row | undefined {
    const row = typeof id === "string" ? this.rows[this.indexAfter(id) - 1] : undefined;
    return row?.id === id ? row : undefined;
  }

  /** Where the rows with a greater id start. */
  indexAfter(id: string): number {
    let [low, high] = [0, this.rows.length];
    if (high === 0 || (this.rows[high - 1] as Row).id <= id) return high;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.rows[middle] as Row).id <= id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  add(id: string, doc: JsonObject, hidden?: Row["hidden"]): Row {
    if (this.rows.length >= maxRows) {
      refuse(422, "limit_reached", `The twin holds at most ${maxRows} ${this.name} in an account. Reset the mock.`);
    }
    const row = { id, doc, version: 1, hidden };
    const index = this.indexAfter(id);
    if (index === this.rows.length) this.rows.push(row);
    else this.rows.splice(index, 0, row);
    return row;
  }

  /** `lastModified` serves as the version, so it moves forward even within one millisecond. */
  replace(row: Row, doc: JsonObject, now: number): void {
    doc.lastModified = isoTime(Math.max(now, epochMs(row.doc.lastModified) + 1));
    row.doc = doc;
    row.version++;
  }

  remove(row: Row): void {
    this.rows.splice(this.indexAfter(row.id) - 1, 1);
    row.version++;
  }

  effect(kind: Effect["kind"], row: Row): Effect {
    return { kind, resource: `/v1/${this.name}/${row.id}`, version: row.version };
  }
}

/** Refuses a write that names an older version. Says whether it named one at all. */
export function checkVersion(row: Row, { lastModified }: JsonObject): boolean {
  if (lastModified === undefined) return false;
  if (epochMs(lastModified) === epochMs(row.doc.lastModified)) return true;
  return refuse(409, "conflict", "It changed after you read it. Read it again, and reapply your change.");
}
