import type { Rule, Scenario } from "@evenkeel/mock-server";
import { GROUNDS } from "./grounds.js";
import { type Task, TOKEN } from "./players/player.js";
import { nameOf, type PlannedCall, type Schedule } from "./schedule.js";

/** The server's half of a schedule. */
export function scenarioOf({ seed, api, calls, weather, limits }: Schedule): Scenario {
  const ground = GROUNDS[api];
  const rules = calls.flatMap(({ kind, faults }, index): Rule[] => {
    const { method, path } = ground.targetOf(kind, index);
    const sequence = ground.hasRivals ? faults : faults.filter((fault) => !fault.conflict);
    return sequence.length > 0 ? [{ match: `${method} ${path}`, sequence }] : [];
  });
  const data = ground.dataFor?.(calls);
  return { seed, ...(limits.length > 0 && { limits }), faults: [...rules, ...weather], ...(data && { data }) };
}

/** The client's half of one call. */
export function taskOf({ api }: Schedule, { kind }: PlannedCall, index: number): Task {
  const { idempotencyKey, ...target } = GROUNDS[api].targetOf(kind, index);
  const name = nameOf(index);
  const headers: Record<string, string> = { authorization: `Bearer ${TOKEN}`, "x-evenkeel-call": name };
  if (idempotencyKey) headers["idempotency-key"] = idempotencyKey;
  return { ...target, kind: kind === "update" && !GROUNDS[api].hasRivals ? "replace" : kind, api, name, headers };
}
