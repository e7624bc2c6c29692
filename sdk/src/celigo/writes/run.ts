import { readAll } from "../paging/listing.js";
import { itemsIn, jobPages } from "../paging/pages.js";
import type { Session } from "../session.js";
import type { Schemas } from "../types.js";
import { readBefore, sendOnce } from "./look.js";
import { Turns } from "./turns.js";

type Job = Schemas["Job"];
type Run = Schemas["FlowRun"];

/** A flow has one run at a time, so the runs after its latest are the only ones that can be ours. */
async function look(session: Session, _flowId: string, latest: Job[] | undefined): Promise<Run | undefined> {
  const before = new Set(latest?.map(({ _id }) => _id));
  const since = latest
    ?.map(({ createdAt }) => createdAt)
    .sort()
    .at(-1);
  const jobs = await readAll(session, jobPages({ _flowId, type: "flow", createdAt_gte: since }));
  const runs = jobs.filter(({ _id, triggeredBy }) => !before.has(_id) && triggeredBy !== "system");
  const [run] = runs;
  if (!run) return undefined;
  if (latest && runs.length === 1 && run.createdAt !== since) {
    const { _userId } = await session.send<Schemas["TokenInfo"]>("GET /v1/tokenInfo");
    if (run.triggeredBy === _userId) return { _jobId: run._id };
  }
  throw new Error(`Job ${run._id} may or may not be this run.`);
}

/** Makes `flows.run`. */
export function runner(): (session: Session, _id: string, body: object) => Promise<Run> {
  const turns = new Turns();
  const route = "GET /v1/flows/{_id}/jobs/latest";
  return (session, _id, body) =>
    turns.take(session, _id, async () => {
      const path = { _id };
      const latest = await readBefore(session, async (own) => itemsIn<Job>(route, await own.send(route, { path })));
      return sendOnce(session, "POST /v1/flows/{_id}/run", { path, body }, (own) => look(own, _id, latest));
    });
}
