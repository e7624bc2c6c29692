export { describeCoverage } from "./coverage.js";
export type { Drift, OperationResult, Verification, VerifyOptions } from "./types.js";
export { verify } from "./verify.js";
