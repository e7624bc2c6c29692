import type { Item, ItemStatus, Outbox } from "@evenkeel/sdk/outbox";
import { InputError } from "@evenkeel/spec/table";
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "../../arguments.js";
import { printable } from "../../printable.js";
import { type StoreFlags, withOutbox, withStoreFlags } from "./store.js";
import { details, table } from "./text.js";

const STATUSES: ItemStatus[] = ["queued", "working", "completed", "failed", "unknown"];
const UNITS_MS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function durationMs(text: string): number {
  const [, amount, unit] = /^(\d{1,9})([smhd])$/.exec(text) ?? [];
  if (!unit) throw new InvalidArgumentError("Give a whole number and a unit (s, m, h or d), such as 30d.");
  return Number(amount) * UNITS_MS[unit as keyof typeof UNITS_MS];
}

const print = (flags: StoreFlags, value: unknown, text: string): void =>
  console.log(flags.json ? printable(JSON.stringify(value, null, 2)) : text);

/** Changes each item in turn, and reports those that were changed even if a later one is refused. */
const changeEach = (ids: string[], flags: StoreFlags, change: (outbox: Outbox, id: string) => Promise<Item>) =>
  withOutbox(flags, async (outbox) => {
    const items: Item[] = [];
    try {
      for (const id of new Set(ids)) items.push(await change(outbox, id));
    } finally {
      if (items.length > 0) print(flags, items, items.map(({ id, status }) => `${id} is now ${status}.`).join("\n"));
    }
  });

export function define(command: Command): void {
  command.description("review and settle the items of a durable outbox").addHelpText(
    "after",
    `
Examples:
  evenkeel outbox list --file outbox.db --status failed
  evenkeel outbox show <id> --redis redis://127.0.0.1:6379`,
  );
  const verb = (usage: string, description: string, example: string): Command =>
    withStoreFlags(command.command(usage))
      .description(description)
      .addHelpText("after", `\nExample:\n  evenkeel outbox ${example}`);

  verb("list", "list items, oldest first", "list --status unknown --type order")
    .addOption(new Option("--status <status>", "only those with this status").choices(STATUSES))
    .option("--type <type>", "only those of this type")
    .option("--limit <count>", "at most this many", wholeNumber(1, 1_000_000), 100)
    .option("--after <id>", "go on after this item")
    .action((flags: StoreFlags & { status?: ItemStatus; type?: string; limit: number; after?: string }) =>
      withOutbox(flags, async (outbox) => {
        const { status, type, limit, after } = flags;
        const found = await outbox.list({ status, type, after, limit: limit + 1 });
        const items = found.slice(0, limit);
        if (flags.json || items.length > 0) print(flags, items, table(items));
        else console.error("No item matches.");
        if (found.length > limit) console.error(`There are more: raise --limit, or add --after ${items.at(-1)?.id}`);
      }),
    );

  verb("show <id>", "show an item, why it stopped and what to do", "show <id> --file outbox.db").action(
    (id: string, flags: StoreFlags) =>
      withOutbox(flags, async (outbox) => {
        const item = await outbox.get(id);
        if (!item) throw new InputError(`No item has the id ${id}. List the items to find it.`);
        print(flags, item, details(item));
      }),
  );

  verb("retry <ids...>", "queue failed or unknown items again, for a worker to send", "retry <id> --resend")
    .addOption(new Option("--reconcile", "if it is unknown: have the handler look for it first").conflicts("resend"))
    .option("--resend", "if it is unknown: send it, on your word that it was not applied")
    .action((ids: string[], flags: StoreFlags & { reconcile?: boolean; resend?: boolean }) => {
      const ifUnknown = flags.resend ? "resend" : flags.reconcile ? "reconcile" : undefined;
      return changeEach(ids, flags, (outbox, id) =>
        outbox.retry(id, { ifUnknown }).catch((error: Error) => {
          // The SDK's advice names its option's values, which are flags here.
          throw Object.assign(error, { message: error.message.replace(/"(reconcile|resend)"/g, "--$1") });
        }),
      );
    });

  verb("resolve <ids...>", "settle items on your word", 'resolve <id> --as completed --note "it is order 1042"')
    .addOption(
      new Option("--as <status>", "completed: it is there, or not wanted; failed: it was not applied")
        .choices(["completed", "failed"])
        .makeOptionMandatory(),
    )
    .option("--note <text>", "kept with the item")
    .action((ids: string[], flags: StoreFlags & { as: "completed" | "failed"; note?: string }) =>
      changeEach(ids, flags, (outbox, id) => outbox.resolve(id, { status: flags.as, note: flags.note })),
    );

  verb("prune", "delete completed items, which frees their keys", "prune --older-than 30d")
    .requiredOption("--older-than <age>", "completed at least this long ago, such as 12h or 30d", durationMs)
    .action((flags: StoreFlags & { olderThan: number }) =>
      withOutbox(flags, async (outbox) => {
        const pruned = await outbox.prune({ olderThanMs: flags.olderThan });
        print(flags, { pruned }, `Pruned ${pruned} completed item${pruned === 1 ? "" : "s"}.`);
      }),
    );
}
