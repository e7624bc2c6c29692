export { createOutbox } from "./create-outbox.js";
export { OutboxError } from "./error.js";
export type { Item, ItemError, ItemStatus } from "./item.js";
export type { OutboxQueue } from "./queue.js";
export type { AddOptions, Handler, HandlerContext, Outbox, OutboxOptions, Resolution } from "./types.js";
