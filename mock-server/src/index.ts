export { createMock, type MemoryMock, type Mock } from "./create-mock.js";
export type { Clock } from "./engine/clock.js";
export { describeEntry } from "./journal/describe.js";
export type { Effect, Journal, JournalEntry } from "./journal/entry.js";
export type { Fault } from "./scenario/fault.js";
export { presets } from "./scenario/presets.js";
export type { Limit, Rule, Scenario } from "./scenario/scenario.js";
export type { MockOptions } from "./setup/load.js";
export { type ServerOptions, startMock } from "./start-mock.js";
