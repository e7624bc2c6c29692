export { resolvePolicy } from "../invariants/policy.js";
export { type CheckOptions, type CheckResult, check } from "./check.js";
