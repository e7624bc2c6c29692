import type { Problem } from "../invariants/verdict.js";
import { duration, request } from "../invariants/wording.js";
import type { Ending } from "./command.js";
import type { ScopedJournal } from "./journals.js";

const failed = (message: string, remedy: string): Problem => ({ kind: "command-failed", message, remedy });

export const interrupted = (): Problem =>
  failed("The run was interrupted, so only a part of it was judged.", "Let it run to its end.");

export const timedOut = (timeoutMs: number, hadEnded: boolean): Problem =>
  hadEnded
    ? failed(
        `The command had ended, but after ${duration(timeoutMs)} a request was still open or a late write still to come.`,
        "Stop what the command leaves running, shorten the scenario's lateMs, or raise --timeout-ms.",
      )
    : failed(
        `The command was stopped, as it had not ended after ${duration(timeoutMs)}.`,
        "Give its requests a timeout and its retries a bound. If it is only slow, raise --timeout-ms.",
      );

export function badEnding({ exitCode, signal }: Ending, allowFailure: boolean): Problem | undefined {
  if (signal) return failed(`The command was killed by ${signal}.`, "Its own output may say why.");
  if (exitCode === 0 || allowFailure) return undefined;
  return failed(
    `The command exited with code ${exitCode}.`,
    "Its own output may say why. If it is right to fail in this weather, pass --allow-failure.",
  );
}

/** The judge knows only a journal. Here the likely cause is known too. */
export function explain(problem: Problem, journals: ScopedJournal[]): Problem {
  if (problem.kind === "dropped") return { ...problem, remedy: "Raise --journal-size, or make the run shorter." };
  if (problem.kind === "no-requests") {
    const remedy = `Have the client read its address from EVENKEEL_URL. To use that in an argument, let a shell expand it: -- sh -c 'curl "$EVENKEEL_URL/…"'.`;
    return { ...problem, remedy };
  }
  const first = journals[0]?.entries[0];
  const allRefused = journals.every(({ entries }) => entries.every(({ status }) => (status ?? 0) >= 400));
  if (problem.kind !== "no-fault" || !first || !allRefused) return problem;
  return {
    ...problem,
    message: `${problem.message} The mock refused every request: ${request(first)} was answered ${first.status}.`,
    remedy:
      first.status === 401
        ? "Send the credential that the API asks for. Any value will do, such as Authorization: Bearer test."
        : "Hold the request against the document. The body of the reply says what is wrong.",
  };
}
