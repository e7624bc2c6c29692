import { InputError } from "@evenkeel/spec/table";
import { resolvePolicy } from "../invariants/policy.js";
import type { ConformOptions, ConformResult } from "./options.js";
import type { Subject } from "./play.js";
import { type Driver, startDriver } from "./players/driver.js";
import { fetchPlayer } from "./players/plain.js";
import { SDK_POLICY, sdkPlayer } from "./players/sdk.js";
import { socketStage, virtualStages } from "./stage.js";
import { Tally } from "./tally.js";
import { trialsOf } from "./trial.js";

const MAX_SEED = 2 ** 31 - 1;
const MAX_RUNS = 100_000_000;
// Schedules on real sockets mostly wait, so they can share a core.
const AT_ONCE_ON_SOCKETS = 12;

export async function runSchedules(options: ConformOptions): Promise<ConformResult> {
  const virtual = options.driver === undefined && !options.sockets;
  const { runs = virtual ? 1000 : 48, seed = Math.floor(Math.random() * 1e9) } = options;
  checkOptions({ ...options, runs, seed });

  const driver = options.driver === undefined ? undefined : await startDriver(options.driver);
  const isOurs = !options.client && !driver;
  const given = Object.entries(options.policy ?? {}).filter(([, value]) => value !== undefined);
  const policy = { ...(isOurs && SDK_POLICY), ...Object.fromEntries(given) };
  const trials = trialsOf(subjectOf(options, virtual, driver), { virtual, everyDialect: isOurs }, policy);
  const tally = new Tally();
  const report = (): void => options.onProgress?.({ seed, runs, done: tally.done, failedRuns: tally.failedRuns });
  let started = 0;
  async function work(): Promise<void> {
    try {
      while (started < runs) {
        const own = seed + started++;
        tally.add(own, await trials.run(own).catch((error) => Promise.reject(inSchedule(own, error))));
        report();
      }
    } finally {
      started = runs;
    }
  }

  try {
    report();
    const ends = await Promise.allSettled(Array.from({ length: virtual ? 1 : AT_ONCE_ON_SOCKETS }, work));
    for (const end of ends) if (end.status === "rejected") throw end.reason;
    return await tally.conclude(seed, options.shrink === false ? undefined : trials.shrink);
  } finally {
    await driver?.stop();
  }
}

function subjectOf({ client, totalMs }: ConformOptions, virtual: boolean, driver?: Driver): Subject {
  return {
    createPlayer: driver?.createPlayer ?? (client ? (context) => fetchPlayer(client, context) : sdkPlayer),
    setStage: virtual ? virtualStages() : socketStage,
    usesGlobalTime: virtual && client !== undefined,
    totalMsIn: (schedule) => (client ? totalMs : schedule.totalMs),
    patienceMs: virtual ? 3_600_000 : 60_000,
  };
}

function inSchedule(seed: number, error: unknown): unknown {
  if (error instanceof InputError) return error;
  return new Error(`The schedule with seed ${seed} could not be played: ${String(error)}`, { cause: error });
}

function checkOptions({ runs, seed, client, driver, totalMs, policy }: ConformOptions): void {
  checkWhole("runs", runs, 1, MAX_RUNS);
  checkWhole("seed", seed, -MAX_SEED, MAX_SEED);
  if (totalMs !== undefined) checkWhole("totalMs", totalMs, 1, MAX_SEED);
  if (client !== undefined && driver !== undefined) throw new InputError("Give a client or a driver, not both.");
  if (driver?.trim() === "") throw new InputError('The driver is empty. Give a command, such as "python3 driver.py".');
  if (client !== undefined && typeof client !== "function") {
    throw new InputError("client must be a function that builds the client: ({ fetch }) => (url, init) => response.");
  }
  resolvePolicy(policy);
}

function checkWhole(name: string, value: unknown, min: number, max: number): void {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${name} must be a whole number from ${min} to ${max}, not ${String(value)}.`);
}
