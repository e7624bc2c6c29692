import { demandKeys, demandNumber } from "../../checks.js";
import { poll } from "../../task/poll.js";
import { hasKind, undefinedIfMissing } from "../errors.js";
import { type Listing, type ListOptions, listing } from "../paging/listing.js";
import { hasEnded, jobPages } from "../paging/pages.js";
import { checkPath, HELPER_KEYS, type HelperOptions, Session, type Setup, send } from "../session.js";
import type { Query, Schemas } from "../types.js";
import { orLookAfter } from "../writes/look.js";

type Job = Schemas["Job"];

/** `timeout` and `retry` are for each poll. */
export interface WaitOptions extends HelperOptions {
  /** How long to wait for the job's end. 600,000 by default. */
  totalMs?: number;
  /** The first wait between polls, which then doubles. 500 by default. */
  baseDelayMs?: number;
  /** The longest wait between polls. 10,000 by default. */
  maxDelayMs?: number;
  /** Sees the job at each poll. */
  onProgress?(job: Job): void;
}

export type JobOutcome =
  /** `partial`: it completed, but some records failed. */
  | { outcome: "success" | "partial" | "failed" | "cancelled"; jobId: string; job: Job }
  /** The wait ended and the job did not. `job` is the last that was seen of it. */
  | { outcome: "timed_out"; jobId: string; job: Job | undefined };

export interface Jobs {
  /** Newest first. Celigo demands a filter, such as `_flowId`. */
  list(query: Query<"/v1/jobs">, options?: ListOptions): Listing<Job>;
  get(id: string, options?: HelperOptions): Promise<Job>;
  find(id: string, options?: HelperOptions): Promise<Job | undefined>;
  /** Asks for the job's end, which takes a moment. */
  cancel(id: string, options?: HelperOptions): Promise<Job>;
  /** Polls until the job ends. A job that fails is an outcome, not an error. */
  wait(id: string, options?: WaitOptions): Promise<JobOutcome>;
  /** Short-lived addresses for a job's files. */
  fileUrls(id: string, fileIds: string[], options?: HelperOptions): Promise<string[]>;
}

/** Returns the options that are for each request. */
export function checkWaitOptions(options: WaitOptions): HelperOptions {
  demandKeys(options, "options", [...HELPER_KEYS, "totalMs", "baseDelayMs", "maxDelayMs", "onProgress"]);
  const { totalMs, baseDelayMs, maxDelayMs, onProgress: _, ...shared } = options;
  for (const [name, value] of Object.entries({ totalMs, baseDelayMs, maxDelayMs })) demandNumber(value ?? 1, name, 1);
  return shared;
}

function outcomeOf({ status, numError = 0 }: Job) {
  if (status === "completed") return numError > 0 ? "partial" : "success";
  return status === "canceled" ? "cancelled" : "failed";
}

export function jobHelpers(setup: Setup): Jobs {
  const get: Jobs["get"] = (_id, options) => send(setup, "GET /v1/jobs/{_id}", { path: { _id } }, options);
  return {
    list: (query, options) => listing(setup, jobPages(query), options),
    get,
    find: (id, options) => get(id, options).catch(undefinedIfMissing),

    async cancel(_id, options) {
      const session = new Session(setup, options);
      const path = { _id };
      const read = () => session.send<Job>("GET /v1/jobs/{_id}", { path });
      const cancel = session.send<Job>("PUT /v1/jobs/{_id}/cancel", { path });
      // A job that has ended answers 403, even if our own first request ended it.
      return orLookAfter("forbidden", session, cancel, async () => {
        const job = await read();
        return job.status === "canceled" ? job : undefined;
      });
    },

    async wait(jobId, options = {}) {
      checkPath({ _id: jobId });
      const shared = checkWaitOptions(options);
      const { totalMs, baseDelayMs, maxDelayMs, signal, onProgress: onValue } = options;
      const { clock, random } = setup;
      try {
        const pace = { totalMs, baseDelayMs, maxDelayMs, clock, random };
        const polling = { ...pace, signal, onValue, name: `job ${jobId}`, until: hasEnded };
        const job = await poll((own) => get(jobId, { ...shared, signal: own.signal }), polling);
        return { outcome: outcomeOf(job), jobId, job };
      } catch (error) {
        if (!hasKind(error, "timeout")) throw error;
        return { outcome: "timed_out", jobId, job: error.body as Job | undefined };
      }
    },

    async fileUrls(_id, fileIds, options) {
      const parts = { path: { _id }, body: { fileIds } };
      const reply = await send<Schemas["SignedUrls"] | undefined>(
        setup,
        "POST /v1/jobs/{_id}/files/signedURL",
        parts,
        options,
      );
      return reply?.signedURLs ?? [];
    },
  };
}
