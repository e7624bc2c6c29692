import type { Outbox, OutboxQueue } from "@evenkeel/sdk/outbox";
import { InputError } from "@evenkeel/spec/table";
import type { Command } from "commander";

export interface StoreFlags {
  file?: string;
  redis?: string;
  name?: string;
  json?: boolean;
}

export const withStoreFlags = (command: Command): Command =>
  command
    .option("--file <path>", "the SQLite file (default: outbox.db)")
    .option("--redis <url>", "the Redis of a BullMQ outbox (or EVENKEEL_OUTBOX_REDIS, which hides a password)")
    .option("--name <name>", "which outbox on that Redis (default: outbox)")
    .option("--json", "print JSON");

async function openQueue({ file, redis, name }: StoreFlags): Promise<OutboxQueue> {
  if (file !== undefined && redis !== undefined) throw new InputError("Give --file or --redis, not both.");
  const connection = file === undefined ? (redis ?? (process.env.EVENKEEL_OUTBOX_REDIS || undefined)) : undefined;
  if (connection !== undefined) {
    return (await import("@evenkeel/sdk/bullmq")).bullmqQueue({ connection, name, create: false });
  }
  if (name !== undefined) throw new InputError("--name picks an outbox on Redis: add --redis <url>.");
  return (await import("@evenkeel/sdk/sqlite")).sqliteQueue({ file: file ?? "outbox.db", create: false });
}

/** Opens an outbox that exists, and closes it afterwards. What the operator can put right is bad input. */
export async function withOutbox(flags: StoreFlags, work: (outbox: Outbox) => Promise<void>): Promise<void> {
  const { createOutbox, OutboxError } = await import("@evenkeel/sdk/outbox");
  let outbox: Outbox | undefined;
  try {
    outbox = createOutbox({ queue: await openQueue(flags) });
    await work(outbox);
  } catch (error) {
    const isRefusal = error instanceof OutboxError && error.code !== "unavailable";
    const isBadValue = error instanceof TypeError && error.message.startsWith("Evenkeel: ");
    throw isRefusal || isBadValue ? new InputError(error.message.replace("Evenkeel: ", "")) : error;
  } finally {
    await outbox?.close();
  }
}
