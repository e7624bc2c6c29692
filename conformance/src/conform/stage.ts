import { type Clock, createMock, type MemoryMock, type Mock, startMock } from "@evenkeel/mock-server";
import { createVirtualClock } from "../time/virtual-clock.js";
import { GROUNDS } from "./grounds.js";
import { scenarioOf } from "./scenario.js";
import { type Schedule, VIRTUAL_START } from "./schedule.js";

/** A mock with a schedule's scenario in force, and the time that it runs in. */
export interface Stage {
  mock: Mock;
  fetch: typeof fetch;
  clock: Clock;
  /** Lets time pass until the calls are over, and then long enough for a late write or a stray request. */
  runUntil(over: Promise<unknown>): Promise<void>;
  strike(): Promise<void>;
}

export type SetStage = (schedule: Schedule) => Promise<Stage>;

const VIRTUAL_AFTERMATH_MS = 120_000;
const REAL_AFTERMATH_MS = 600;

/** One schedule at a time, in memory. The mocks are kept, since making one costs more than a schedule. */
export function virtualStages(): SetStage {
  let clock = createVirtualClock(VIRTUAL_START);
  const current: Clock = { now: () => clock.now(), after: (delayMs, callback) => clock.after(delayMs, callback) };
  const mocks: Partial<Record<Schedule["api"], MemoryMock>> = {};
  return async (schedule) => {
    const own = createVirtualClock(VIRTUAL_START);
    clock = own;
    const mock = mocks[schedule.api] ?? (await createMock({ spec: GROUNDS[schedule.api].spec, clock: current }));
    mocks[schedule.api] = mock;
    mock.setScenario(scenarioOf(schedule));
    mock.reset();
    return {
      mock,
      fetch: mock.fetch,
      clock: own,
      async runUntil(over) {
        await own.run(over);
        if (own.pending() > 0) await own.advance(VIRTUAL_AFTERMATH_MS);
      },
      async strike() {},
    };
  };
}

const realClock: Clock = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};

/** A server of its own on loopback, so that many schedules can wait at once. */
export const socketStage: SetStage = async (schedule) => {
  const mock = await startMock({ spec: GROUNDS[schedule.api].spec, scenario: scenarioOf(schedule), port: 0 });
  return {
    mock,
    fetch,
    clock: realClock,
    async runUntil(over) {
      await over;
      await new Promise((resolve) => setTimeout(resolve, REAL_AFTERMATH_MS));
    },
    strike: () => mock.close(),
  };
};
