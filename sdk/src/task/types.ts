import type { Clock } from "../clock.js";
import type { RetryOptions } from "../options.js";

export type StepRetry = Pick<RetryOptions, "maxAttempts" | "baseDelayMs" | "maxDelayMs"> | false;

export interface TaskOptions {
  /** For every step and wait together. 600,000 by default. */
  totalMs?: number;
  /** For all the steps together. 100 by default. */
  maxAttempts?: number;
  /** For each step that has no policy of its own. By default 3 attempts, with waits from 500 up to 30,000 ms. */
  retry?: StepRetry;
  signal?: AbortSignal | null;
  clock?: Clock;
  random?(): number;
}

export interface StepOptions {
  retry?: StepRetry;
  /** `safe` says that running it twice is harmless. Any other step is repeated only after `applied: "no"`. */
  repeat?: "safe" | "unsafe";
  /** If it fails, the step gives `undefined` and the task goes on, to end as `partial`. */
  optional?: boolean;
  /** Judges an error that is not the SDK's. By default it is transient in a `safe` step. */
  isTransient?(error: unknown): boolean;
}

export type StepWork<Value> = (context: { signal: AbortSignal; attempt: number }) => Value | Promise<Value>;

/** Runs one step. Its name is unique in the task. */
export interface Step {
  <Value>(name: string, work: StepWork<Value>, options?: StepOptions & { optional?: false }): Promise<Value>;
  <Value>(name: string, work: StepWork<Value>, options: StepOptions): Promise<Value | undefined>;
}

export interface TaskFailure {
  /** Absent where the task stopped between steps. */
  step?: string;
  /** The step's last attempt. */
  attempt: number;
  message: string;
  transient: boolean;
  /** The attempts or the time ran out. */
  exhausted: boolean;
  /** Whether the step's write may have taken effect. */
  applied: "no" | "unknown";
  /** What was thrown. */
  cause: unknown;
}

export interface StepReport {
  status: "success" | "failed" | "cancelled";
  /** A run that fails after several requests of the SDK counts as that many. */
  attempts: number;
  value?: unknown;
  error?: TaskFailure;
}

export type TaskOutcome<Value> = {
  attempts: number;
  /** Each step that was reached, with what it gathered. */
  steps: Record<string, StepReport>;
} & (
  | { status: "success"; value: Value; error?: undefined }
  | { status: "partial"; value: Value; error: TaskFailure }
  | { status: "failed" | "cancelled"; value?: undefined; error: TaskFailure }
);
