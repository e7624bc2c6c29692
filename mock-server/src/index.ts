export type { Clock } from "./engine/clock.js";
export type { Effect, Journal, JournalEntry } from "./journal/entry.js";
export type { Fault } from "./scenario/fault.js";
