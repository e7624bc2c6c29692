import type { Clock, Journal } from "@evenkeel/mock-server";
import type { CallRecord } from "../invariants/verdict.js";
import { replaceGlobalTime } from "../time/global-time.js";
import type { ClientContext, CreatePlayer, Player } from "./players/player.js";
import { seededRandom } from "./random.js";
import { taskOf } from "./scenario.js";
import type { PlannedCall, Schedule } from "./schedule.js";
import type { SetStage, Stage } from "./stage.js";

/** The client under test, and how to treat it. */
export interface Subject {
  createPlayer: CreatePlayer;
  setStage: SetStage;
  /** It reads the process's timers and dates, which must then be made virtual. */
  usesGlobalTime: boolean;
  /** The time that it promises to settle a request in, if any. */
  totalMsIn(schedule: Schedule): number | undefined;
  /** How long a call with no deadline is waited for, before it counts as never settling. */
  patienceMs: number;
}

export interface Played {
  journal: Journal;
  calls: CallRecord[];
}

// How long a call is waited for beyond its deadline.
const GRACE_MS = 3000;
// A client that retries for good without a pause would stop virtual time.
const MAX_REQUESTS = 2000;

/** Runs one schedule, and gives both sides' accounts of it. */
export async function play(schedule: Schedule, subject: Subject): Promise<Played> {
  const stage = await subject.setStage(schedule);
  const context = contextOf(schedule, stage);
  const restore = subject.usesGlobalTime ? replaceGlobalTime(context.clock, context.random) : undefined;
  try {
    const player = subject.createPlayer(context);
    const calls = Promise.all(
      schedule.calls.map((_, index) => makeCall(schedule, index, player, stage.clock, subject)),
    );
    await stage.runUntil(calls);
    player.close?.();
    return { journal: stage.mock.journal(), calls: await calls };
  } finally {
    restore?.();
    await stage.strike();
  }
}

function makeCall(
  schedule: Schedule,
  index: number,
  player: Player,
  clock: Clock,
  subject: Subject,
): Promise<CallRecord> {
  const planned = schedule.calls[index] as PlannedCall;
  const task = taskOf(schedule, planned, index);
  const totalMs = subject.totalMsIn(schedule);
  // An update is several requests, each of which may have a deadline of its own, so a signal ends the whole.
  const abortAfterMs = task.kind === "update" ? earlier(planned.abortAfterMs, totalMs) : planned.abortAfterMs;
  return new Promise((resolve, reject) => {
    clock.after(planned.atMs, () => {
      const record = { name: task.name, startedAt: clock.now(), totalMs, abortedAt: undefined as number | undefined };
      const cancels = [clock.after(totalMs ? totalMs + GRACE_MS : subject.patienceMs, () => settle("unsettled"))];
      function settle(outcome: CallRecord["outcome"], applied?: CallRecord["applied"]): void {
        for (const cancel of cancels) cancel();
        resolve({ ...record, endedAt: clock.now(), outcome, applied });
      }
      if (abortAfterMs !== undefined) {
        const controller = new AbortController();
        task.signal = controller.signal;
        const abort = (): void => {
          record.abortedAt = clock.now();
          controller.abort();
        };
        cancels.push(clock.after(abortAfterMs, abort));
      }
      player.perform(task).then(({ ok, applied }) => settle(ok ? "success" : "failure", applied), reject);
    });
  });
}

const earlier = (a?: number, b?: number): number | undefined => (a === undefined ? b : Math.min(a, b ?? a));

function contextOf(schedule: Schedule, { mock, fetch, clock }: Stage): ClientContext {
  const { seed, skewMs, latencyMs, attemptMs, totalMs } = schedule;
  const network = seededRandom(~seed);
  let requests = 0;
  return {
    baseUrl: mock.url,
    fetch(input, init) {
      if (++requests > MAX_REQUESTS) return new Promise(() => {});
      if (latencyMs === 0) return fetch(input, init);
      const signal = init?.signal ?? (input instanceof Request ? input.signal : undefined);
      return travel(clock, Math.round(network() * latencyMs), signal).then(() => fetch(input, init));
    },
    clock: { now: () => clock.now() + skewMs, after: clock.after },
    random: seededRandom(seed),
    limits: schedule.limitsTold ? schedule.limits.map(({ name: _, headers: __, ...limit }) => limit) : [],
    attemptMs,
    totalMs,
  };
}

/** Ends early on an abort, which the mock's fetch then reports. */
function travel(clock: Clock, delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const arrive = (): void => {
      cancel();
      signal?.removeEventListener("abort", arrive);
      resolve();
    };
    const cancel = clock.after(delayMs, arrive);
    signal?.addEventListener("abort", arrive);
  });
}
