import { demand } from "../../checks.js";
import { EvenkeelError } from "../../errors/error.js";
import { sleep } from "../../waiting.js";
import { amended, hasKind, invalidResponse } from "../errors.js";
import type { Session } from "../session.js";
import { type Fields, isFields, type Stored } from "../types.js";
import type { Collection } from "./create.js";
import { changedPaths, originsOf, snapshotOf } from "./likeness.js";
import { sendOnce } from "./look.js";
import { Turns } from "./turns.js";

/** Returns the next version of a resource. It is called again whenever a rival got in first. */
export type Change<Current, Next = Current> = (current: Current) => Next | Promise<Next>;

/** The write was not applied, and now cannot be, since the resource has moved on. */
const OVERTAKEN = Symbol("overtaken");

/** What became of a write in doubt. `isContested`: a rival has been seen to change the same fields. */
function judge(current: Stored, base: Stored, sent: Fields, isContested: boolean) {
  const hasOtherChanges = changedPaths(base, current).length > 0;
  if (current.lastModified === base.lastModified && !hasOtherChanges) return undefined;
  const origins = originsOf(current, base, sent);
  if (origins.size === 0) return OVERTAKEN;
  if (origins.size === 1 && origins.has("sent") && !isContested) return current;
  if (origins.size === 1 && origins.has("base") && hasOtherChanges) return OVERTAKEN;
  throw new Error("Another writer is changing the same fields.");
}

function overlap(some: string[][], others: string[][]): boolean {
  const keys = new Set(some.map((path) => JSON.stringify(path)));
  return others.some((path) => keys.has(JSON.stringify(path)));
}

/** Makes `update` for one collection: read, change, and write on condition that `lastModified` has not moved. */
export function updater(collection: Collection | "ashares") {
  const item = `/v1/${collection}/{_id}` as const;
  const turns = new Turns();

  async function read(session: Session, _id: string): Promise<Stored> {
    const stored = await session.send(`GET ${item}`, { path: { _id } });
    if (isFields(stored)) return stored as Stored;
    throw invalidResponse(`GET ${item} did not answer with the resource. Check the baseUrl.`);
  }

  async function update(session: Session, _id: string, change: Change<Stored, unknown>): Promise<Stored | undefined> {
    const { maxAttempts, baseDelayMs, maxDelayMs, maxRetryAfterMs } = session.policy.retry;
    const { clock, random } = session.setup;
    let previous: Stored | undefined;
    let isContested = false;
    for (let round = 1; ; round++) {
      const base = await read(session, _id);
      const next = await session.wait("the change", async () => change(structuredClone(base)));
      demand(isFields(next), "the result of a change", "the whole resource");
      const sent = { ...snapshotOf(next), lastModified: base.lastModified };
      isContested ||= previous !== undefined && overlap(changedPaths(previous, base), changedPaths(base, sent));
      previous = base;

      let conflict: EvenkeelError | undefined;
      try {
        const look = async (own: Session) => judge(await read(own, _id), base, sent, isContested);
        const outcome = await sendOnce(session, `PUT ${item}`, { path: { _id }, body: sent }, look);
        if (outcome !== OVERTAKEN) return outcome;
      } catch (error) {
        if (!hasKind(error, "conflict") || error.applied !== "no") throw error;
        conflict = error;
      }
      if (round >= maxAttempts) throw outrun(conflict, round);
      const serverMs = conflict?.retryAfterMs ?? 0;
      if (serverMs > maxRetryAfterMs) throw conflict;
      const delayMs = serverMs + Math.min(maxDelayMs, baseDelayMs * 2 ** (round - 1)) * random();
      await session.wait("another writer", (signal) => sleep(clock, delayMs, signal));
    }
  }

  return (session: Session, _id: string, change: Change<Stored, unknown>): Promise<Stored | undefined> => {
    demand(typeof change === "function", "the change", "a function; to send a whole resource, use replace");
    return turns.take(session, _id, () => update(session, _id, change));
  };
}

function outrun(conflict: EvenkeelError | undefined, attempts: number): EvenkeelError {
  const facts = { attempts, transient: true, exhausted: true };
  const sentence = `Another writer got in first ${attempts} times: try later, or raise retry.maxAttempts.`;
  return conflict
    ? amended(conflict, facts, sentence)
    : new EvenkeelError({ kind: "conflict", ...facts, message: sentence });
}
