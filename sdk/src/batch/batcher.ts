import { demand, demandKeys } from "../checks.js";
import { type Clock, systemClock } from "../clock.js";
import { EvenkeelError } from "../errors/error.js";
import { ignore, onAbort } from "../waiting.js";

export interface BatcherOptions<Item, Output> {
  /** Sends one batch, and returns one result for each item, in their order. An `Error` fails that item alone. */
  send(items: Item[]): readonly (Output | Error)[] | Promise<readonly (Output | Error)[]>;
  /** A batch leaves as soon as it has this many items. 100 by default. */
  maxSize?: number;
  /** The longest that an item waits for others. 10 by default. */
  maxWaitMs?: number;
  /** How many items may be waiting or under way; one more fails with `queue_full`. 100,000 by default. */
  maxQueue?: number;
  clock?: Clock;
}

export interface Batcher<Item, Output> {
  /** Resolves with the item's own result, or rejects with its own error or that of its batch. */
  add(item: Item, options?: { signal?: AbortSignal | null }): Promise<Output>;
  /** Sends what is waiting, and resolves once every batch under way has ended, well or badly. */
  flush(): Promise<void>;
}

interface Entry<Item, Output> {
  item: Item;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

/** The batch was sent, so nothing can be said of its items. */
function mismatch(results: unknown, expected: number): EvenkeelError {
  const given = Array.isArray(results) ? `${results.length} results` : "no array";
  const message = `The batcher's send returned ${given} for ${expected} items. Return one result for each, in order.`;
  return new EvenkeelError({ kind: "invalid_response", applied: "unknown", message, body: results });
}

function aborted(wasSent: boolean, cause: unknown): EvenkeelError {
  const message = `The item was aborted ${wasSent ? "after its batch had left: it may be applied" : "before it was sent"}.`;
  return new EvenkeelError({ kind: "aborted", applied: wasSent ? "unknown" : "no", message, cause });
}

/** Gathers single items into calls of a bulk endpoint. It never sends an item twice: retries are the client's job. */
export function createBatcher<Item, Output>(options: BatcherOptions<Item, Output>): Batcher<Item, Output> {
  demandKeys(options, "the batcher's options", ["send", "maxSize", "maxWaitMs", "maxQueue", "clock"]);
  const { send, maxSize = 100, maxWaitMs = 10, maxQueue = 100_000, clock = systemClock } = options;
  demand(typeof send === "function", "send", "a function from items to their results");
  for (const [name, value] of Object.entries({ maxSize, maxQueue })) {
    demand(Number.isInteger(value) && value >= 1, name, "a whole number, 1 or more", value);
  }
  demand(Number.isFinite(maxWaitMs) && maxWaitMs >= 0, "maxWaitMs", "a number, 0 or more", maxWaitMs);
  const waiting = new Set<Entry<Item, Output>>();
  const underWay = new Set<Promise<void>>();
  let itemsUnderWay = 0;
  let cancelTimer = ignore;

  async function deliver(entries: Entry<Item, Output>[]): Promise<void> {
    itemsUnderWay += entries.length;
    try {
      const results = await send(entries.map(({ item }) => item));
      if (!Array.isArray(results) || results.length !== entries.length) throw mismatch(results, entries.length);
      for (const [index, { resolve, reject }] of entries.entries()) {
        const result = results[index];
        if (result instanceof Error) reject(result);
        else resolve(result);
      }
    } catch (error) {
      for (const { reject } of entries) reject(error);
    }
    itemsUnderWay -= entries.length;
  }

  function dispatch(): void {
    cancelTimer();
    if (waiting.size === 0) return;
    const entries = [...waiting];
    waiting.clear();
    const delivery = deliver(entries).finally(() => underWay.delete(delivery));
    underWay.add(delivery);
  }

  return {
    async add(item, { signal } = {}) {
      if (signal?.aborted) throw aborted(false, signal.reason);
      if (waiting.size + itemsUnderWay >= maxQueue) {
        const message = `${maxQueue} items already wait for the batcher (maxQueue). This one was not sent.`;
        throw new EvenkeelError({ kind: "queue_full", transient: true, message });
      }
      let unwatch = ignore;
      return new Promise<Output>((resolve, reject) => {
        const entry = { item, resolve, reject };
        unwatch = onAbort(signal, () => {
          reject(aborted(!waiting.delete(entry), signal?.reason));
          if (waiting.size === 0) cancelTimer();
        });
        waiting.add(entry);
        if (waiting.size >= maxSize) dispatch();
        else if (waiting.size === 1) cancelTimer = clock.after(maxWaitMs, dispatch);
      }).finally(unwatch);
    },
    async flush() {
      dispatch();
      await Promise.all(underWay);
    },
  };
}
