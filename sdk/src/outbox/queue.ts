import type { Item, ItemStatus } from "./item.js";

export interface ItemFilter<Type extends string = string> {
  status?: ItemStatus;
  type?: Type;
  /** Without one, every item that matches. */
  limit?: number;
  /** The id of the last item of the page before. */
  after?: string;
}

/** The right to work on one item. Both methods give false once another holder has it. */
export interface Lease {
  /** As it was found. If that is `working`, its last holder never finished. */
  item: Item;
  renew(now: number): Promise<boolean>;
  /** Durable once it resolves. Any status but `working` ends the lease. */
  save(item: Item): Promise<boolean>;
}

export interface Wanted {
  types: string[];
  count: number;
  leaseMs: number;
  now: number;
}

/** Where items are kept. A store knows nothing of retries or doubt. Only `sqliteQueue` and `bullmqQueue` make one. */
export interface OutboxQueue {
  /** Gives the item that is stored: an earlier one, if that has the same type and key. */
  add(item: Item): Promise<Item>;
  /** Leases items that are due, or whose lease has run out. */
  claim(wanted: Wanted): Promise<Lease[]>;
  /** Whether any item of these types is queued or working. */
  hasOpen(types: string[]): Promise<boolean>;
  get(id: string): Promise<Item | undefined>;
  /** Oldest first. */
  list(filter: ItemFilter & { limit: number }): Promise<Item[]>;
  counts(): Promise<Partial<Record<ItemStatus, number>>>;
  /** Stores `next`, and ends any lease, if the item is still as `seen`. */
  replace(seen: Item, next: Item): Promise<boolean>;
  /** Deletes what was completed by this time, and says how many. */
  prune(completedBy: number): Promise<number>;
  close(): Promise<void>;
}
