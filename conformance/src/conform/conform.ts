import type { ConformOptions, ConformResult } from "./options.js";

let lastRun: Promise<unknown> = Promise.resolve();

/** Plays generated schedules against a client, judges each, and shrinks those that fail. */
export function conform(options: ConformOptions = {}): Promise<ConformResult> {
  // Loaded late, so that `judge` alone needs no fast-check. Runs take turns, as one may replace the process's timers.
  const run = lastRun.then(async () => (await import("./run.js")).runSchedules(options));
  lastRun = run.catch(() => {});
  return run;
}
