import type { ErrorKind } from "../errors/error.js";

export const STATUSES = ["queued", "working", "completed", "failed", "unknown"] as const;
export type ItemStatus = (typeof STATUSES)[number];

/** What is kept of a failure. It holds no body and no credential. */
export interface ItemError {
  /** `thrown` is an error that is not the SDK's; `interrupted`, a worker that died or lost its lease. */
  kind: ErrorKind | "thrown" | "interrupted";
  message: string;
  status?: number;
  requestId?: string;
  retryAfterMs?: number;
  transient: boolean;
  applied: "no" | "unknown";
  at: number;
}

/** One write and its fate. Times are epoch milliseconds. This is also the stored format: fields may only be added. */
export interface Item<Type extends string = string, Payload = unknown> {
  /** A UUID, which is also its idempotency key. */
  id: string;
  type: Type;
  payload: Payload;
  key?: string;
  status: ItemStatus;
  /** Why it is `failed` or `unknown`. */
  reason?: "terminal" | "exhausted" | "expired" | "not_repeatable" | "reconcile_failed" | "withdrawn" | "resolved";
  /** Sends started since it was added, or since a person retried it. */
  attempts: number;
  /** Calls of `reconcile` since the last send. */
  looks: number;
  /** Some send may have been applied. Only a success or a person ends the doubt. */
  inDoubt: boolean;
  /** Of the last send that failed. */
  error?: ItemError;
  reconcileError?: ItemError;
  result?: unknown;
  /** `reconcile` found it. */
  reconciled?: true;
  /** Left by the person who resolved it. */
  note?: string;
  createdAt: number;
  updatedAt: number;
  /** When its first send started. */
  sentAt?: number;
  /** Set while it is `queued`. */
  nextAttemptAt?: number;
  expiresAt?: number;
}

/** An item as a store keeps it. The payload never changes, so it lies apart. */
export interface Stored {
  state: string;
  payload: string;
}

export const stateOf = ({ payload: _, ...state }: Item): string => JSON.stringify(state);

export function itemFrom({ state, payload }: Stored): Item {
  const { id, type, ...rest } = JSON.parse(state) as Omit<Item, "payload">;
  return { id, type, payload: JSON.parse(payload), ...rest };
}
