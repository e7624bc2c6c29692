import { InputError } from "@evenkeel/spec/table";
import { celigoPresets } from "../celigo/presets.js";
import type { Scenario } from "./scenario.js";
import { suggest } from "./shape.js";

/** Scenarios by name. They name no path, so they work on any document. */
export const presets: Readonly<Record<string, Scenario>> = {
  calm: { description: "No faults and no limits." },
  flaky: {
    description: "About one request in four fails before anything is applied.",
    faults: [
      { probability: 0.1, fault: { status: 503 } },
      { probability: 0.06, fault: { status: 500 } },
      { probability: 0.04, fault: { status: 502 } },
      { probability: 0.06, fault: { network: "reset" } },
    ],
  },
  "rate-limited": {
    description: "Five calls a second, announced in x-ratelimit headers.",
    limits: [{ type: "window", limit: 5, intervalMs: 1000, headers: "x-ratelimit" }],
  },
  brownout: {
    description: "Every reply is slow, and about one in four is a 503 or a 504.",
    faults: [
      { probability: 0.2, fault: { status: 503, retryAfter: 1, delayMs: [100, 500] } },
      { probability: 0.06, fault: { status: 504, delayMs: [1000, 2000] } },
      { fault: { delayMs: [200, 1000] } },
    ],
  },
  outage: {
    description: "Down with 503 for five seconds from the first request, and again every half minute.",
    faults: [{ between: [0, 5000], since: "first-request", periodMs: 30_000, fault: { status: 503, retryAfter: 2 } }],
  },
  "lost-replies": {
    description: "The first write, and about one request in four, takes effect but loses its reply.",
    faults: [
      { match: ["POST *", "PUT *", "PATCH *", "DELETE *"], sequence: [{ network: "reset", when: "after" }] },
      { probability: 0.12, fault: { network: "reset", when: "after" } },
      { probability: 0.08, fault: { status: 504, when: "after" } },
      { probability: 0.08, fault: { network: "truncate", when: "after" } },
    ],
  },
  conflicts: {
    description: "A rival gets in before the first update, and before about one in three after it.",
    faults: [
      { match: ["PUT *", "PATCH *"], sequence: [{ conflict: true }] },
      { match: ["PUT *", "PATCH *"], probability: 0.3, fault: { conflict: true } },
    ],
  },
  ...celigoPresets,
};

export const isPreset = (name: string): boolean => Object.hasOwn(presets, name);

export function presetNamed(name: string): Scenario {
  if (isPreset(name)) return presets[name] as Scenario;
  const names = Object.keys(presets);
  throw new InputError(
    `There is no preset ${JSON.stringify(name.slice(0, 80))}.${suggest(name, names)} The presets are ${names.join(", ")}.`,
  );
}
