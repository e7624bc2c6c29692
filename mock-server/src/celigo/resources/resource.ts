import type { JsonObject } from "../../document/json.js";
import type { Account } from "../state/account.js";
import type { Row } from "../state/collection.js";

/** A row of the table. The document's schemas give the fields; this gives the rest. */
export interface Resource {
  /** Its segment in a path, and the name of its collection. */
  name: string;
  /** Its name in messages. */
  label: string;
  /** The stem of its schemas in the document: `…Fields` lists the fields, and `…Input` checks a write. */
  schema: string;
  /** The schema of a PUT, where it asks for less than a POST. */
  replacementSchema?: string;
  /** Values for the fields that a write leaves out. */
  defaults?: JsonObject;
  /** The fields that no projection removes, beside `_id` and `name`. */
  identity?: string[];
  /** Fields that lists leave out, unless the query holds the flag given with them. */
  unlisted?: { field: string; unless?: string };
  /** The fields that hold ids, as dotted paths with `*`, each with the resource that it must name. */
  references?: Record<string, string>;
  /** References that do not keep their target from being deleted. */
  looseReferences?: Record<string, string>;
  /** The blocks in which secrets are masked. */
  secretBlocks?: string[];
  /** The paths that PATCH may set. Without any, the resource has no PATCH. */
  patchPaths?: string[];
  /** Paths below this one are accepted and do nothing. */
  ignoredPatchPrefix?: string;
  /** Refuses what no schema can, and fills in what the server derives. */
  review?(write: Write): void;
  afterSave?(account: Account, row: Row, now: number): void;
  afterDelete?(account: Account, row: Row, now: number): void;
}

/** A write under review. `doc` may break its schema, since all problems are reported together. */
export interface Write {
  account: Account;
  method: "POST" | "PUT" | "PATCH";
  /** The document as it would be stored. A review may change it. */
  doc: JsonObject;
  previous?: JsonObject;
  /** The value behind each mask, by its dotted path. */
  secrets?: Map<string, unknown>;
  now: number;
  /** `complaint` follows the field's name in the message. */
  reject(code: string, field: string, complaint: string): void;
}
