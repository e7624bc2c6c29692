import { demand } from "../../checks.js";
import { undefinedIfMissing } from "../errors.js";
import { readAll } from "../paging/listing.js";
import { linkedPages } from "../paging/pages.js";
import type { Session } from "../session.js";
import { type Fields, isFields, type Stored } from "../types.js";
import { Census, type IsNew } from "./census.js";
import { hasContentOf, snapshotOf } from "./likeness.js";
import { readBefore, sendOnce } from "./look.js";
import { Turns } from "./turns.js";

export type Collection =
  "integrations" | "connections" | "exports" | "imports" | "flows" | "scripts" | "filedefinitions";

const nameOf = ({ name }: Fields): string => String(name ?? "").trim();

/** Makes `create` for one collection. A write in doubt is ours if it is new since the census and has our content. */
export function creator(collection: Collection): (session: Session, body: unknown) => Promise<Stored> {
  const list = `GET /v1/${collection}` as const;
  // Celigo reports that a projection fails on the list of connections.
  const projection = collection === "connections" ? {} : { include: "externalId,createdAt" };
  let latest: { headers?: string; census: Census } | undefined;
  const turns = new Turns();
  const externalIdOf = (fields: Fields) => (collection !== "scripts" && fields.externalId) || undefined;

  /** A call's own headers may name another account, whose list is not this one's. */
  function censusFor({ options }: Session): Census {
    const headers = JSON.stringify(options.headers);
    if (!latest || latest.headers !== headers) latest = { headers, census: new Census(list, projection) };
    return latest.census;
  }

  async function look(session: Session, sent: Fields, isNew: IsNew | undefined): Promise<Stored | undefined> {
    const externalId = externalIdOf(sent);
    const query = collection === "filedefinitions" ? projection : { ...projection, externalId };
    const candidates = (await readAll(session, linkedPages<Stored>(list, { query }))).filter(
      (row) =>
        externalIdOf(row) === externalId && (externalId || nameOf(row) === nameOf(sent)) && isNew?.(row) !== false,
    );
    if (candidates.length === 0) return undefined;
    const ids = candidates.map(({ _id }) => _id).join(", ");
    if (candidates.some((row) => !isNew?.(row))) throw new Error(`It is not known whether ${ids} existed before.`);

    const found: Stored[] = [];
    for (const { _id } of candidates) {
      const stored = await session.send<Stored>(`${list}/{_id}`, { path: { _id } }).catch(undefinedIfMissing);
      if (stored && (externalId ? nameOf(stored) === nameOf(sent) : hasContentOf(stored, sent))) found.push(stored);
    }
    if (found.length === 1) return found[0];
    throw new Error(`New and like it, but not surely it: ${ids}.`);
  }

  return (session, body) => {
    demand(isFields(body), "the body", "an object");
    const sent = snapshotOf(body);
    return turns.take(session, String(externalIdOf(sent) ?? nameOf(sent)), async () => {
      const isNew = await readBefore(session, (own) => censusFor(own).take(own));
      return sendOnce(session, `POST /v1/${collection}`, { body: sent }, (own) => look(own, sent, isNew));
    });
  };
}
