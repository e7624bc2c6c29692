import { demand, demandKeys, demandNumber } from "../checks.js";
import { type Clock, systemClock } from "../clock.js";
import { type ErrorInit, EvenkeelError, isEvenkeelError } from "../errors/error.js";
import { delayAfter } from "../retry/backoff.js";
import { sleep, within } from "../waiting.js";
import { failureIn } from "./returned.js";

export interface PollOptions<Value> {
  /** Whether the job has ended, well or badly. */
  until(value: Value): boolean;
  /** For every poll and wait together. 600,000 by default. */
  totalMs?: number;
  /** The first wait, which then doubles. 500 by default. */
  baseDelayMs?: number;
  /** The longest wait, unless the server asks for more. 10,000 by default. */
  maxDelayMs?: number;
  /** What errors call the job, such as `job 42`. */
  name?: string;
  /** Sees each value that is read, the last one too. */
  onValue?(value: Value): void;
  signal?: AbortSignal | null;
  clock?: Clock;
  random?(): number;
}

const KEYS = ["until", "totalMs", "baseDelayMs", "maxDelayMs", "name", "onValue", "signal", "clock", "random"];
/** An error that is not the SDK's may be a network fault or a bug. Only a bug keeps coming. */
const MAX_FOREIGN_ERRORS = 5;

/**
 * Reads at once, then with growing waits, and returns the first value that satisfies `until`.
 * A transient failure of a read is outlasted. When polling stops short, the error has `applied: "unknown"`.
 */
export async function poll<Value>(
  read: (context: { signal: AbortSignal; attempt: number }) => Value | Promise<Value>,
  options: PollOptions<Value>,
): Promise<Value> {
  demandKeys(options, "poll's options", KEYS);
  const { until, totalMs = 600_000, baseDelayMs = 500, maxDelayMs = 10_000, name = "the job", signal } = options;
  const { clock = systemClock, random = Math.random } = options;
  demand(typeof read === "function" && typeof until === "function", "poll", "called as poll(read, { until })");
  for (const [key, value] of Object.entries({ totalMs, baseDelayMs, maxDelayMs })) demandNumber(value, key, 1);

  let attempts = 0;
  let last: Value | undefined;
  let failure: unknown;
  const stopped = (why: string, facts: Omit<ErrorInit, "message">): EvenkeelError =>
    new EvenkeelError({
      attempts,
      body: last,
      ...facts,
      applied: "unknown",
      message: `Stopped waiting for ${name}, which may still be running: ${why}`,
    });

  let deadline: AbortSignal | undefined;
  const loop = async (own: AbortSignal): Promise<Value> => {
    deadline = own;
    for (let foreignErrors = 0; ; ) {
      let reading: { value: Value } | undefined;
      try {
        const value = await read({ signal: own, attempt: ++attempts });
        // A refusal that is returned is for `until` to judge, as in a wait for a 404. A passing fault is not.
        const fault = failureIn(value, clock.now());
        if (fault?.transient) throw fault;
        reading = { value };
        failure = undefined;
      } catch (error) {
        own.throwIfAborted();
        failure = error;
        if (isEvenkeelError(error) && !error.transient) {
          const { kind, status, errors, requestId } = error;
          throw stopped(error.message, { kind, status, errors, requestId, cause: error });
        }
        if (!isEvenkeelError(error) && ++foreignErrors >= MAX_FOREIGN_ERRORS) throw error;
      }
      own.throwIfAborted();
      if (reading) {
        foreignErrors = 0;
        last = reading.value;
        options.onValue?.(last);
        if (until(last)) return last;
      }
      const retryAfterMs = isEvenkeelError(failure) ? failure.retryAfterMs : 0;
      await sleep(clock, delayAfter(attempts, { baseDelayMs, maxDelayMs }, random(), retryAfterMs), own);
    }
  };

  try {
    return await within(clock, totalMs, signal, loop);
  } catch (error) {
    if (signal?.aborted) throw stopped("the wait was aborted.", { kind: "aborted", cause: signal.reason });
    if (!deadline?.aborted) throw error;
    const why = `it had not ended after ${totalMs} ms. Wait for it again; do not submit it again.`;
    throw stopped(why, { kind: "timeout", transient: true, exhausted: true, cause: failure });
  }
}
