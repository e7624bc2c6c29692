import { setTimeout as sleep } from "node:timers/promises";
import { type Mock, type ServerOptions, startMock } from "@evenkeel/mock-server";
import { InputError } from "@evenkeel/spec/table";
import { type Policy, resolvePolicy } from "../invariants/policy.js";
import type { Verdict } from "../invariants/verdict.js";
import { referee } from "../report/referee.js";
import { type Ending, runCommand } from "./command.js";
import { Journals, type ScopedJournal } from "./journals.js";
import { judgeAll } from "./judge-all.js";
import { badEnding, explain, interrupted, timedOut } from "./problems.js";

const TIMEOUT = "timeout";
const QUIET_MS = 25;

export interface CheckOptions extends Omit<ServerOptions, "onDiscard" | "referee" | "clock"> {
  /** The program and its arguments. It gets the mock's address in `EVENKEEL_URL`. */
  command: readonly string[];
  policy?: Partial<Policy>;
  /** For the whole run. Default ten minutes. */
  timeoutMs?: number;
  /** Judge the requests alone, whatever code the command exits with. */
  allowFailure?: boolean;
  /** Where the command's standard output goes. Default: this process's own. */
  stdout?: "stdout" | "stderr";
  /** Stops the run, which is then judged as far as it got, and fails. */
  signal?: AbortSignal;
  onStart?(url: string): void;
}

export interface CheckResult extends Verdict {
  command: Ending;
  requests: number;
  journals: ScopedJournal[];
}

/** Starts a mock, runs a command against it, and judges what the mock saw. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const { command, timeoutMs = 600_000, allowFailure = false, stdout = "stdout", signal } = options;
  if (!command[0]) throw new InputError("There is no command to run.");
  const policy = resolvePolicy(options.policy);
  const kept = new Journals();
  const mock = await startMock({
    ...options,
    // The journal takes memory only as it fills.
    journalSize: options.journalSize ?? 1_000_000,
    onDiscard: kept.keep,
    referee: (journal) => referee(journal, policy),
  });

  const stopper = new AbortController();
  const stop = stopper.signal;
  const interrupt = (): void => stopper.abort(signal?.reason);
  const timer = setTimeout(() => stopper.abort(TIMEOUT), timeoutMs);
  signal?.addEventListener("abort", interrupt);
  if (signal?.aborted) interrupt();
  try {
    options.onStart?.(mock.url);
    const ending = await runCommand(command, { env: { EVENKEEL_URL: mock.url }, stdout, stop });
    const endedAlone = !stop.aborted;
    await settle(mock, stop);
    const journals = kept.finish(mock);
    const verdict = judgeAll(journals, policy);
    const stopped = stop.reason === TIMEOUT ? timedOut(timeoutMs, endedAlone) : interrupted();
    const problems = [
      endedAlone && badEnding(ending, allowFailure),
      stop.aborted && stopped,
      ...verdict.problems.map((problem) => explain(problem, journals)),
    ].filter((problem) => typeof problem === "object");
    const requests = journals.reduce((sum, { entries, dropped }) => sum + entries.length + dropped, 0);
    return { ...verdict, ok: verdict.ok && problems.length === 0, problems, command: ending, requests, journals };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", interrupt);
    await mock.close();
  }
}

/** A last request may still be on its way, and a late write may yet turn a resend into a duplicate. */
async function settle(mock: Mock, stop: AbortSignal): Promise<void> {
  do await sleep(QUIET_MS);
  while (mock.pending() > 0 && !stop.aborted);
}
