import { demand, demandNumber } from "../checks.js";
import { notify } from "../events.js";
import type { LimitStatus } from "./limit.js";
import type { UsageAlert } from "./types.js";

export function createAlert({ threshold = 0.8, cooldownMs = 60_000, onAlert }: UsageAlert) {
  demand(threshold > 0 && threshold <= 1, "alert.threshold", "above 0 and at most 1", threshold);
  demandNumber(cooldownMs, "alert.cooldownMs", 0);
  demand(typeof onAlert === "function", "alert.onAlert", "a function");
  const quietUntil = new Map<string, number>();
  return (statuses: LimitStatus[], now: number): void => {
    for (const [name, until] of quietUntil) if (until <= now) quietUntil.delete(name);
    for (const status of statuses) {
      if (!status.limit || (status.used ?? 0) / status.limit < threshold || quietUntil.has(status.name)) continue;
      quietUntil.set(status.name, now + cooldownMs);
      notify(onAlert, status);
    }
  };
}
