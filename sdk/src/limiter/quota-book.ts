import type { Reading } from "../headers/reading.js";
import type { LimitStatus } from "./limit.js";
import { type Mark, Quota } from "./quota.js";

const MAX_REMEMBERED = 1000;

function remember<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.set(key, value);
  if (map.size > MAX_REMEMBERED) map.delete(map.keys().next().value as string);
}

/** One call in flight, and the quotas that it was counted against. */
export interface Ticket {
  route: string;
  marks: Map<Quota, Mark>;
}

/** The quotas that the server has reported, and which routes draw on which. */
export class QuotaBook {
  readonly #quotas = new Map<string, Quota>();
  readonly #byRoute = new Map<string, Quota[]>();
  readonly #open = new Set<Ticket>();
  #general: Quota[] = [];

  get inFlight(): number {
    return this.#open.size;
  }

  of(route: string): Quota[] {
    return this.#byRoute.get(route) ?? this.#general;
  }

  /** Equal for routes that draw on the same quotas. */
  keyOf(route: string): string {
    return this.of(route).reduce((key, { status }) => `${key}\n${status.name}`, "");
  }

  all(): Quota[] {
    return [...this.#quotas.values()];
  }

  statuses(): LimitStatus[] {
    return this.all().map(({ status }) => ({ ...status }));
  }

  send(route: string, now: number): Ticket {
    const ticket: Ticket = { route, marks: new Map() };
    for (const quota of this.of(route)) ticket.marks.set(quota, quota.send(now));
    this.#open.add(ticket);
    return ticket;
  }

  end(ticket: Ticket): void {
    this.#open.delete(ticket);
    for (const quota of ticket.marks.keys()) quota.ended++;
  }

  /** Returns whether the reply changed which quotas its route draws on. */
  learn(ticket: Ticket, { quotas: reports, rateLimited, retryAfterMs }: Reading, now: number): boolean {
    if (reports.length === 0) return false;
    const before = this.keyOf(ticket.route);
    const quotas = reports.map((report) => {
      const quota = this.#quotas.get(report.name) ?? this.#add(new Quota(report.name, !!report.scoped), ticket, now);
      const mark = ticket.marks.get(quota) ?? { ...quota.send(now), ended: 0 };
      ticket.marks.set(quota, mark);
      quota.learn(report, mark, now, rateLimited ? retryAfterMs : undefined);
      return quota;
    });
    remember(this.#byRoute, ticket.route, quotas);
    return this.keyOf(ticket.route) !== before;
  }

  /** Calls that left before a quota was known draw on it all the same. */
  #add(quota: Quota, { route }: Ticket, now: number): Quota {
    remember(this.#quotas, quota.status.name, quota);
    this.#general = this.all().filter(({ scoped }) => !scoped);
    for (const open of this.#open) {
      if (!quota.scoped || open.route === route) open.marks.set(quota, quota.send(now));
    }
    return quota;
  }
}
