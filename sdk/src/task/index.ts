export { type PollOptions, poll } from "./poll.js";
export { runTask } from "./run-task.js";
export type { Step, StepOptions, StepReport, TaskFailure, TaskOptions, TaskOutcome } from "./types.js";
