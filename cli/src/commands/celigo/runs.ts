import type { Celigo, Schemas } from "@evenkeel/sdk/celigo";
import { InputError } from "@evenkeel/spec/table";
import type { Command } from "commander";
import { wholeNumber } from "../../arguments.js";
import { note } from "../../celigo/output.js";
import { id, listVerb, SAMPLE_ID, verb } from "./verb.js";

const TIMEOUT = ["--timeout <seconds>", "how long to wait for the end", wholeNumber(1, 1e9), 600] as const;

/** Reports each change of a job. Any outcome but success is exit 1. */
async function follow(celigo: Celigo, jobId: string, timeoutSeconds: number) {
  let shown = "";
  function onProgress({ status, numSuccess = 0, numError = 0 }: Schemas["Job"]): void {
    const line = `${status}: ${numSuccess} succeeded, ${numError} with errors`;
    if (line !== shown) note(line);
    shown = line;
  }
  note(`Waiting for job ${jobId}.`);
  const result = await celigo.jobs.wait(jobId, { totalMs: timeoutSeconds * 1000, onProgress });
  if (result.outcome === "timed_out") note(`It may still be running. Go on with: evenkeel celigo jobs wait ${jobId}`);
  if (result.outcome !== "success") process.exitCode = 1;
  return result;
}

/** Celigo answers 403 for a job that has ended, which would read as a lack of permission. */
async function cancel({ jobs }: Celigo, jobId: string) {
  return jobs.cancel(jobId).catch(async (error) => {
    const job = error.status === 403 ? await jobs.get(jobId).catch(() => undefined) : undefined;
    if (!job || !["completed", "failed", "canceled"].includes(job.status)) throw error;
    throw new Error(`Job ${jobId} has already ended as ${job.status}.`);
  });
}

export function defineRun(flows: Command): void {
  verb<{ wait?: boolean; timeout: number }>(flows, "run <id>", {
    summary: "queue a run of a flow",
    example: `${SAMPLE_ID} --wait`,
    writes: true,
    async run(celigo, [id], { wait, timeout }) {
      const run = await celigo.flows.run(id);
      return wait ? follow(celigo, run._jobId, timeout) : run;
    },
  })
    .option("--wait", "wait for its end; exit 1 unless every record succeeds")
    .option(...TIMEOUT);
}

export function defineJobs(parent: Command): void {
  const jobs = parent.command("jobs").description("list, get, cancel and wait for the runs of flows");
  listVerb<{ flow?: string }>(jobs, "list", {
    summary: "print jobs, newest first",
    example: `--flow ${SAMPLE_ID} --filter status=failed`,
    columns: ["_id", "type", "status", "numSuccess", "numError", "createdAt"],
    list(celigo, query, options, _, { flow }) {
      if (flow || Object.keys(query).length > 0) return celigo.jobs.list({ _flowId: flow, ...query }, options);
      throw new InputError("Celigo lists jobs only by a filter. Pass --flow <id>, or --filter createdAt_gte=<date>.");
    },
  }).option("--flow <id>", "the jobs of this flow", id);
  verb(jobs, "get <id>", { summary: "print one job", run: (celigo, [id]) => celigo.jobs.get(id) });
  verb(jobs, "cancel <id>", { summary: "cancel a job", writes: true, run: (celigo, [id]) => cancel(celigo, id) });
  verb<{ timeout: number }>(jobs, "wait <id>", {
    summary: "wait for a job's end; exit 1 unless every record succeeds",
    run: (celigo, [id], { timeout }) => follow(celigo, id, timeout),
  }).option(...TIMEOUT);
}

export function defineFlowErrors(parent: Command): void {
  const errors = parent.command("flow-errors").description("count, list, resolve and retry the records that failed");
  verb(errors, "count <flow-id>", {
    summary: "print how many errors are open at each step",
    run: (celigo, [flowId]) => celigo.flowErrors.counts(flowId),
  });
  listVerb<{ resolved?: boolean }>(errors, "list <flow-id> <step-id>", {
    summary: "print the open errors of an export or import in a flow",
    columns: ["errorId", "retryDataKey", "occurredAt", "code", "message"],
    list: ({ flowErrors }, query, options, [flowId, stepId], { resolved }) =>
      flowErrors[resolved ? "listResolved" : "list"](flowId, stepId, query, options),
  }).option("--resolved", "print the resolved ones instead");
  verb(errors, "resolve <flow-id> <step-id> <errorId...>", {
    summary: "mark errors as resolved",
    writes: true,
    run: (celigo, [flowId, stepId, ...errorIds]) => celigo.flowErrors.resolve(flowId, stepId, errorIds),
  });
  verb(errors, "retry <flow-id> <step-id> <retryDataKey...>", {
    summary: "send the records again, and print the job that does it",
    writes: true,
    async run(celigo, [flowId, stepId, ...keys]) {
      const job = await celigo.flowErrors.retry(flowId, stepId, keys);
      if (!job) throw new Error("No open error has such a retryDataKey, so nothing was retried.");
      return job;
    },
  });
}
