import type { Scenario } from "../scenario/scenario.js";

export const celigoPresets: Record<string, Scenario> = {
  celigo: {
    description: "Celigo's own limit: 1,000 calls at once, refilled at 300 a second.",
    limits: [{ name: "celigo", type: "bucket", limit: 300, intervalMs: 1000, burst: 1000 }],
  },
  sample: {
    description: "Every Celigo account starts with some of everything, EDI included.",
    data: { accounts: { "*": "sample" } },
  },
};
