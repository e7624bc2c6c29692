import type { Journal } from "@evenkeel/mock-server";
import { judge } from "../invariants/judge.js";
import type { Policy } from "../invariants/policy.js";
import { type Call, groupCalls } from "../invariants/reading/calls.js";
import type { Verdict } from "../invariants/verdict.js";

/** What the mock's dashboard needs to show calls and violations: `startMock({ referee })`. */
export function referee(journal: Journal, policy?: Partial<Policy>): { verdict: Verdict; calls: Call[] } {
  return { verdict: judge(journal, { policy }), calls: groupCalls(journal, policy) };
}
