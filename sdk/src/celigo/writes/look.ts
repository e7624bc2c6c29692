import { type ErrorKind, isEvenkeelError } from "../../errors/error.js";
import { sleep } from "../../waiting.js";
import { amended, hasKind } from "../errors.js";
import type { Parts, Route, Session } from "../session.js";

/** Returns the write if it is there and nothing if it is not. Throws where it cannot tell. */
export type Look<Found> = (session: Session) => Promise<Found | undefined>;

/** What a look needs to know of the time before a write. The write goes ahead without it, and is then harder to find. */
export async function readBefore<Value>(session: Session, read: Look<Value>): Promise<Value | undefined> {
  if (session.options.reconcile === false) return undefined;
  return session.wait("the read that comes before a write", (signal) =>
    read(session.branch(signal, 1 / 2)).catch(async (error) => {
      if (!isEvenkeelError(error)) throw error;
      // A wait that the server asked for binds the write too, and a token that it refused would be refused again.
      const waitMs = error.retryAfterMs ?? 0;
      const canWait = waitMs < session.timeLeftMs && waitMs <= session.policy.retry.maxRetryAfterMs;
      if (!canWait || error.kind === "unauthorized") throw amended(error, {}, "The write was not sent.");
      if (waitMs > 0) await sleep(session.setup.clock, waitMs, signal);
      return undefined;
    }),
  );
}

/** Sends a write that must not be applied twice. Whenever it is in doubt, `look` decides. */
export async function sendOnce<Data>(session: Session, route: Route, parts: Parts, look: Look<Data>): Promise<Data> {
  const reconcile: Parts["reconcile"] = ({ signal }) => look(session.branch(signal));
  const once = session.send<Data>(route, { ...parts, repeat: "unsafe", reconcile });
  return orLookAfter("conflict", session, once, look);
}

/** A resend may be refused only because its own first copy was applied. `kind` is that refusal. */
export async function orLookAfter<Data>(kind: ErrorKind, session: Session, write: Promise<Data>, look: Look<Data>) {
  try {
    return await write;
  } catch (error) {
    if (!hasKind(error, kind) || error.applied === "no" || session.options.reconcile === false) throw error;
    const found = await look(session).catch((cause: Error) => {
      throw amended(error, {}, `A look could not tell: ${cause.message}`);
    });
    if (found === undefined) throw error;
    return found;
  }
}
