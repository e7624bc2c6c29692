/** What goes wrong with one request. */
export interface Fault {
  /** Answer with this status, by default in the document's own error shape. */
  status?: number;
  /** The `Retry-After` header: seconds, or any text to be sent as it is. */
  retryAfter?: number | string;
  headers?: Record<string, string>;
  body?: unknown;
  network?: "reset" | "hang" | "truncate" | "stall" | "garbage";
  /** A number, or `[min, max]`. */
  delayMs?: number | [number, number];
  /** A rival really changes the resource first, so the 409 is true. */
  conflict?: boolean;
  /** `before` (default): nothing is applied. `after`: the write, then the fault. `late`: the fault, then the write. */
  when?: "before" | "after" | "late";
  /** How long after the fault a `late` write is applied. */
  lateMs?: number;
}
