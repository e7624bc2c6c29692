import { createOutbox, type Outbox, type OutboxQueue } from "../../dist/outbox/index.js";
import { runTask } from "../../dist/task/index.js";

declare const queue: OutboxQueue;
type Order = { total: number };

const inferred = createOutbox({
  queue,
  handlers: {
    order: { send: (order: Order, context) => context.id + order.total, reconcile: (order: Order) => order.total },
    mail: { send: async (address: string) => address, idempotent: true },
    other: { send: (payload, context) => [payload, context], reconcile: (payload, context) => [payload, context] },
  },
});
await inferred.add("order", { total: 1 });
await inferred.add("other", { anything: true });
// @ts-expect-error: another type's payload
await inferred.add("order", "a@example.com");
// @ts-expect-error: no such type
await inferred.add("refund", { total: 1 });
for (const item of await inferred.list()) if (item.type === "order") item.payload.total satisfies number;

const named = createOutbox<{ order: Order }>({ queue, handlers: { order: { send: (order) => order.total } } });
// @ts-expect-error: a field is missing
await named.add("order", {});

const untyped: Outbox = createOutbox({ queue });
await untyped.add("anything", 1);
await createOutbox({ queue }).add("anything", 1);
await createOutbox({ queue, handlers: {} }).add("anything", 1);
await createOutbox<{ order: Order }>({ queue }).add("order", { total: 1 });

const outcome = await runTask(async (step) => {
  // @ts-expect-error: an optional step may give nothing
  (await step("extra", () => 1, { optional: true })) satisfies number;
  return step("main", async () => 1, { repeat: "safe" });
});
if (outcome.status === "success") outcome.value satisfies number;
else outcome.error.transient satisfies boolean;
