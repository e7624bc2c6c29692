export type { Journal, JournalEntry } from "@evenkeel/mock-server";
export { createVirtualClock, type VirtualClock } from "./time/virtual-clock.js";
