export type { Journal, JournalEntry } from "@evenkeel/mock-server";
export { conform } from "./conform/conform.js";
export type { ConformOptions, ConformResult, Failure } from "./conform/options.js";
export type { ClientContext } from "./conform/players/player.js";
export { describeFailure } from "./conform/replay.js";
export { type JudgeOptions, judge } from "./invariants/judge.js";
export type { Policy } from "./invariants/policy.js";
export { type Call, groupCalls } from "./invariants/reading/calls.js";
export {
  type CallRecord,
  INVARIANT_NAMES,
  type InvariantName,
  type InvariantResult,
  type Problem,
  type Verdict,
  type Violation,
} from "./invariants/verdict.js";
export { type HtmlOptions, htmlReport } from "./report/html.js";
export { jsonReport } from "./report/json.js";
export { junitReport } from "./report/junit.js";
export { referee } from "./report/referee.js";
export type { Reportable } from "./report/report.js";
export { terminalReport } from "./report/terminal.js";
export { createVirtualClock, type VirtualClock } from "./time/virtual-clock.js";
