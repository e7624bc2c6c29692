import type { Fault } from "../scenario/fault.js";

/** What the server saw and did, oldest first. `dropped` counts the entries that no longer fit. */
export interface Journal {
  entries: JournalEntry[];
  dropped: number;
}

/** One request. Times are epoch milliseconds on the mock's clock. It never holds a credential. */
export interface JournalEntry {
  /** From 1, in order of arrival. */
  seq: number;
  /** When the request arrived. */
  at: number;
  /** When the reply left or the connection ended. Absent while it is open. */
  endedAt?: number;
  /**
   * How many requests had ended when this one was first seen, and once it had ended itself. They order events
   * within a millisecond: B can be a reaction to A only if `B.startTick >= A.endTick`.
   */
  startTick?: number;
  endTick?: number;
  /** Numbers the socket that it came on, where there was one. */
  connection?: number;
  method: string;
  /** Path and query, with credentials masked. */
  url: string;
  operationId: string | null;
  /** The status that was sent, or null where none was. */
  status: number | null;
  /** `lost`: the server cut, garbled or withheld the reply. `abandoned`: the client left before a reply was due. */
  delivery: "pending" | "complete" | "lost" | "abandoned";
  fault: Fault | null;
  /** The rule or the limit that fired, such as `faults[1]` or `limits[0]`. */
  rule?: string;
  /** Whether a write took effect, whatever the client was told. Always false for a read or a replay. */
  applied: boolean;
  appliedAt?: number;
  /** Whether sending it twice is harmless, by its method or its `x-evenkeel-repeat`. */
  repeatable: boolean;
  /** An alias for the credential, such as `account-1`. */
  account: string;
  /** The `x-evenkeel-call` header, by which a client may name the call that an attempt belongs to. */
  call?: string;
  /** Equal for equal bodies; empty where there was none. */
  bodyHash: string;
  idempotencyKey?: string;
  /** The reply was the stored one for this idempotency key. */
  replayed?: boolean;
  /** The reply was a refusal for the rate: a 429, or a 403 that says the quota is spent. */
  rateLimited?: boolean;
  /** The wait that the reply asked for, from `endedAt`. */
  retryAfterMs?: number;
  /** What the reply's headers said of each quota. `resetAt` is when more was promised. */
  quotas?: { name: string; limit: number; remaining: number; resetAt?: number }[];
  /** The stored resource that was read or written, where the server keeps state. */
  effect?: Effect;
  /** The change that a rival made just before this request was handled. */
  rival?: Effect;
}

export interface Effect {
  kind: "read" | "create" | "update" | "delete" | "action";
  /** The resource's own path, such as `/v1/scripts/5f…`. */
  resource: string;
  /** The number of writes that the resource has had, this one included. */
  version: number;
  /** The write named the version that it was based on, and the server checked it. */
  conditional?: boolean;
}
