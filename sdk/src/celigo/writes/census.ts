import { ignore } from "../../waiting.js";
import { hasKind } from "../errors.js";
import { readAll } from "../paging/listing.js";
import { linkedPages } from "../paging/pages.js";
import type { Route, Session } from "../session.js";
import type { Stored } from "../types.js";

/** Whether a resource came after a census: `undefined` where the census could have missed it. */
export type IsNew = (row: Stored) => boolean | undefined;

interface Count {
  /** Each resource, with its place in the order in which they were seen. */
  places: Map<string, number>;
  /** The last id, for as long as the list has come in the order of its ids. */
  highest?: string;
  startedAt: number;
}

const SMALL_LIST = 100;
const RECOUNT_MS = 60_000;

/** A mock that has been reset gives out the same ids again. */
const keyOf = ({ _id, createdAt }: Stored): string => `${_id} ${createdAt}`;

/**
 * Notes which resources exist before a write. Time cannot tell them from the write's own:
 * the server states its clock in whole seconds, and the client's may be off by more.
 */
export class Census {
  #count?: Count;
  #running?: Promise<unknown>;
  #next?: Promise<IsNew>;

  constructor(
    readonly route: Route,
    readonly projection: object,
  ) {}

  /** Calls that come together share one reading, which starts after the last of them came. */
  async take(session: Session): Promise<IsNew> {
    this.#next ??= (async () => {
      await this.#running;
      this.#next = undefined;
      const reading = this.#read(session);
      this.#running = reading.catch(ignore);
      return reading;
    })();
    try {
      return await this.#next;
    } catch (error) {
      // The reading ran under the signal of the first call, whose end is not the end of the others.
      if (hasKind(error, "aborted") && !session.options.signal?.aborted) return this.take(session);
      throw error;
    }
  }

  /** A long list is read on from where it last ended, so that a create costs no more as the account grows. */
  async #read(session: Session): Promise<IsNew> {
    const now = session.setup.clock.now();
    const known = this.#count;
    const canResume = known?.highest && known.places.size > SMALL_LIST && now - known.startedAt < RECOUNT_MS;
    const count: Count = canResume ? known : { places: new Map(), highest: "", startedAt: now };
    const after = count.highest || undefined;
    let rows: Stored[];
    try {
      rows = await readAll(session, linkedPages<Stored>(this.route, { query: { ...this.projection, after } }));
    } catch (error) {
      if (!after || !hasKind(error, "bad_request")) throw error;
      this.#count = undefined;
      return this.#read(session);
    }
    for (const row of rows) {
      if (!count.places.has(keyOf(row))) count.places.set(keyOf(row), count.places.size);
      count.highest = count.highest !== undefined && row._id > count.highest ? row._id : undefined;
    }
    this.#count = count;
    const { size } = count.places;
    return (row) => {
      if ((count.places.get(keyOf(row)) ?? size) < size) return false;
      return after && row._id <= after ? undefined : true;
    };
  }
}
