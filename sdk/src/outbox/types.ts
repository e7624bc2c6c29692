import type { Clock } from "../clock.js";
import type { Item, ItemStatus } from "./item.js";
import type { ItemFilter, OutboxQueue } from "./queue.js";

export interface HandlerContext {
  id: string;
  /** The same for every send of this item. */
  idempotencyKey: string;
  /** The send that is starting or, for `reconcile`, the last one. */
  attempt: number;
  /** When the first send started, in epoch milliseconds. */
  sentAt: number;
  /** Fires when this worker loses its lease, and at `timeoutMs`. Pass it to every call. */
  signal: AbortSignal;
}

export interface Pacing {
  /** By default 10 sends, with waits that double from 1000 up to 300,000 ms. */
  retry?: { maxAttempts?: number; baseDelayMs?: number; maxDelayMs?: number };
  /** How long a write in doubt is given to land before it is looked for or sent again. 5000 by default. */
  settleMs?: number;
  /** When a `send` or `reconcile` that has not ended is aborted. 900,000 by default. */
  timeoutMs?: number;
}

export interface Handler<Payload = unknown> extends Pacing {
  /** Makes one write. What it returns is kept as the result. */
  send(payload: Payload, context: HandlerContext): unknown;
  /** Looks for a write in doubt. Return it if it is there, nothing if it is not, and throw if you cannot tell. */
  reconcile?(payload: Payload, context: HandlerContext): unknown;
  /** Says that sending it twice is harmless, as where `send` passes `idempotencyKey` and the server honours it. */
  idempotent?: boolean;
}

export type HandlersFor<Payloads> = { [Type in keyof Payloads]: Handler<Payloads[Type]> };

/** What each handler's `send` takes. Without handlers, anything. */
export type PayloadsOf<Handlers> = [keyof Handlers] extends [never]
  ? Record<string, unknown>
  : {
      [Type in keyof Handlers]: Handlers[Type] extends { send(payload: infer P, context: never): unknown } ? P : never;
    };

/** An item of any of these types, narrowed by `type`. */
export type ItemOf<Payloads> = { [Type in keyof Payloads & string]: Item<Type, Payloads[Type]> }[keyof Payloads &
  string];

export interface OutboxOptions<Payloads> extends Pacing {
  queue: OutboxQueue;
  /** By item type. A process that only adds or reviews items needs none. */
  handlers?: HandlersFor<Payloads>;
  /** How long a silent worker keeps its items. 30,000 by default. */
  leaseMs?: number;
  /** How many items a worker has in flight. 8 by default. */
  concurrency?: number;
  /** How often an idle worker asks the store. 200 by default. */
  pollMs?: number;
  /** Sees each change that this process's workers have stored. */
  onChange?(item: Item): void;
  /** Sees what a worker outlasts, such as a store that is away. By default it goes to `console.error`. */
  onError?(error: unknown): void;
  clock?: Clock;
  random?(): number;
}

export interface AddOptions {
  /** While an item of this type has this key, adding another gives back the first. */
  key?: string;
  /** Not sent before this time. */
  startAt?: Date | number;
  /** No send starts at or after this time. */
  expiresAt?: Date | number;
}

export interface RetryItemOptions {
  /** Required for an `unknown` item: look for it again first, or send it on your word that it was not applied. */
  ifUnknown?: "reconcile" | "resend";
}

export interface Resolution {
  /** `completed`: the write is there, or is no longer wanted. `failed`: it was not applied, or must not be sent. */
  status: "completed" | "failed";
  result?: unknown;
  note?: string;
}

export interface Outbox<Payloads = Record<string, unknown>> {
  /** Durable once it resolves. */
  add<Type extends keyof Payloads & string>(
    type: Type,
    payload: Payloads[Type],
    options?: AddOptions,
  ): Promise<Item<Type, Payloads[Type]>>;
  /** Works until no item that it has a handler for is queued or working, here or in any other process. */
  drain(options?: { signal?: AbortSignal }): Promise<void>;
  /** Works until the signal fires, then finishes what is in flight. */
  work(options?: { signal?: AbortSignal }): Promise<void>;
  get(id: string): Promise<ItemOf<Payloads> | undefined>;
  /** Oldest first. */
  list(filter?: ItemFilter<keyof Payloads & string>): Promise<ItemOf<Payloads>[]>;
  counts(): Promise<Record<ItemStatus, number>>;
  /** Queues a `failed` or `unknown` item again, with fresh attempts and no expiry. */
  retry(id: string, options?: RetryItemOptions): Promise<ItemOf<Payloads>>;
  /** Settles an `unknown`, `failed` or `queued` item on a person's word. */
  resolve(id: string, resolution: Resolution): Promise<ItemOf<Payloads>>;
  /** Deletes completed items, which frees their keys. Gives how many. */
  prune(options: { olderThanMs: number }): Promise<number>;
  /** Stops its workers, lets them finish, and closes the queue. */
  close(): Promise<void>;
}
