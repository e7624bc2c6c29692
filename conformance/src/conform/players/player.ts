import type { Clock, Limit } from "@evenkeel/mock-server";
import type { PlannedCall, Schedule } from "../schedule.js";

/** What a client under test is built from, once for each schedule. */
export interface ClientContext {
  /** Reaches the mock. Every request must go through it. */
  fetch: typeof fetch;
  baseUrl: string;
  /** The client's time, which may be off from the server's. */
  clock: Clock;
  random: () => number;
  /** The server's limits, in the schedules where the client is told them. */
  limits: Pick<Limit, "type" | "limit" | "intervalMs" | "burst">[];
  /** A fitting timeout for one attempt. */
  attemptMs: number;
  /** The time that a whole call is allowed. */
  totalMs: number;
}

/** One call, ready to be made. */
export interface Task {
  kind: PlannedCall["kind"];
  api: Schedule["api"];
  name: string;
  method: string;
  path: string;
  /** Its name and its credential, and an idempotency key where the API honours one. */
  headers: Record<string, string>;
  body?: Record<string, unknown>;
  signal?: AbortSignal;
}

export interface Outcome {
  ok: boolean;
  applied?: "no" | "unknown";
}

/** One instance of the client under test. */
export interface Player {
  perform(task: Task): Promise<Outcome>;
  close?(): void;
}

export type CreatePlayer = (context: ClientContext) => Player;

export const TOKEN = "conform";
