// The changes that a person makes to an item.
import { demand, demandKeys } from "../checks.js";
import { OutboxError } from "./error.js";
import type { Item } from "./item.js";
import { exactJson } from "./json.js";
import { changed, stopped } from "./rules.js";
import type { Resolution, RetryItemOptions } from "./types.js";

function refuse({ id, status }: Item, advice: string): never {
  throw new OutboxError("wrong_status", `Item ${id} is ${status}: ${advice}`);
}

export function retried(item: Item, options: RetryItemOptions, now: number): Item {
  demandKeys(options, "retry's options", ["ifUnknown"]);
  const { ifUnknown } = options;
  demand([undefined, "reconcile", "resend"].includes(ifUnknown), "ifUnknown", '"reconcile" or "resend"', ifUnknown);
  if (item.status !== "failed" && item.status !== "unknown") refuse(item, "only a failed or unknown item is retried.");
  if (item.status === "unknown" && !ifUnknown) {
    refuse(
      item,
      "its write may have been applied. If the server has it, resolve it as completed. " +
        'Otherwise say how to retry it: "reconcile" looks for it first; "resend" takes your word that it is not there.',
    );
  }
  const serverTimes = [item.error, item.reconcileError].map((error) => (error?.at ?? 0) + (error?.retryAfterMs ?? 0));
  return changed(item, now, {
    status: "queued",
    attempts: 0,
    looks: 0,
    inDoubt: item.inDoubt && ifUnknown !== "resend",
    expiresAt: undefined,
    nextAttemptAt: Math.ceil(Math.max(now, ...serverTimes)),
  });
}

export function resolved(item: Item, resolution: Resolution, now: number): Item {
  demandKeys(resolution, "the resolution", ["status", "result", "note"]);
  const { status, result, note = item.note } = resolution;
  demand(status === "completed" || status === "failed", "status", '"completed" or "failed"', status);
  demand(note === undefined || (typeof note === "string" && note.length <= 4000), "note", "4000 characters at most");
  if (item.status === "completed") refuse(item, "there is nothing left to resolve.");
  if (item.status === "working") refuse(item, "wait for its outcome. If its worker died, start another.");
  // To stop an item is not to have looked for it, so its doubt stays.
  const isWithdrawn = item.status === "queued" && status === "failed";
  if (isWithdrawn) return { ...stopped(item, "withdrawn", now), note };
  return changed(item, now, {
    status,
    reason: status === "failed" ? "resolved" : undefined,
    inDoubt: false,
    result: result === undefined ? undefined : exactJson(result, "result"),
    note,
  });
}
