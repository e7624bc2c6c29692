import type { Clock } from "../clock.js";
import { ignore } from "../waiting.js";
import type { Rule } from "./limit.js";
import type { Pacer } from "./pacer.js";
import type { Queue, Turn } from "./queue.js";
import type { QuotaBook } from "./quota-book.js";
import type { Claim, Grant, LimiterStore } from "./store.js";

export interface Waiter {
  route: string;
  cost: number;
  rules: Rule[];
  admit(release: () => void): void;
  refuse(error: unknown): void;
  /** Says that the server wants nothing before `until`. */
  hold(until: number): void;
  /** Files it again, after its rules or quotas have changed. */
  refile(): void;
}

/** The most permits asked of a store at once. */
const BATCH = 100;
const ANNOUNCE_STEP_MS = 250;

/** Hands permits to waiters. It asks the pause, the learned pace, the reported quotas and the store, in that order. */
export class Dispatcher {
  pausedUntil = 0;
  /** How many waiters only await the store's answer. */
  asking = 0;
  #announced = 0;
  #running = false;
  #again = false;
  /** In this pass: the rules that the store found full ("" stands for a call with none), and when to look again. */
  #full = new Set<string>();
  #wakeAt = Infinity;
  #cancelTimer = ignore;

  constructor(
    readonly clock: Clock,
    readonly queue: Queue<Waiter>,
    readonly store: LimiterStore,
    readonly book: QuotaBook,
    readonly pacer: Pacer,
  ) {}

  /** Until when the server has said that it wants no call on a route. */
  heldUntil(route: string): number {
    return this.book.of(route).reduce((until, quota) => Math.max(until, quota.spentUntil), this.pausedUntil);
  }

  pauseUntil(until: number): void {
    if (until <= this.pausedUntil) return;
    this.pausedUntil = until;
    this.announce(until);
  }

  /** Lets the waiters that cannot wait until then give up at once. */
  announce(until: number): void {
    // A run of refusals moves the pause by a millisecond at a time: one pass over the queue serves them all.
    if (Math.abs(until - this.#announced) < ANNOUNCE_STEP_MS) return;
    this.#announced = until;
    for (const waiter of this.queue.items()) waiter.hold(this.heldUntil(waiter.route));
  }

  /** Call whenever something has changed. With a store that answers at once, so does this. */
  async wake(): Promise<void> {
    this.#again = true;
    if (this.#running) return;
    this.#running = true;
    while (this.#again) {
      this.#again = false;
      this.#wakeAt = Infinity;
      this.#full.clear();
      for (let turn = this.queue.turn(this.#mayGo); turn; turn = this.queue.turn(this.#mayGo)) {
        const claim = this.#claimFor(turn);
        this.asking = claim.count;
        try {
          const answer = this.store.take(claim);
          this.#serve(turn, claim, "then" in answer ? await answer : answer);
        } catch (error) {
          for (let left = Math.min(claim.count, turn.lane.size); left > 0; left--) turn.lane.first.item.refuse(error);
        }
        this.asking = 0;
      }
    }
    this.#running = false;
    this.#cancelTimer();
    const isDue = this.queue.size > 0 && this.#wakeAt < Infinity;
    const delayMs = Math.max(1, Math.ceil(this.#wakeAt - this.clock.now()));
    this.#cancelTimer = isDue ? this.clock.after(delayMs, () => this.wake()) : ignore;
  }

  readonly #mayGo = ({ route, rules }: Waiter): boolean => {
    if (rules.length === 0 ? this.#full.has("") : rules.some(({ name }) => this.#full.has(name))) return false;
    const { room, readyAt } = this.#localRoom(route);
    if (room < 1) this.#wakeAt = Math.min(this.#wakeAt, readyAt);
    return room >= 1;
  };

  /** One claim for the waiters at the head of a lane that cost the same. */
  #claimFor({ lane, most }: Turn<Waiter>): Claim {
    const { route, rules, cost } = lane.first.item;
    const batch = Math.min(most, BATCH, this.#localRoom(route).room);
    let count = 1;
    for (let node = lane.first.next; count < batch && node?.item.cost === cost; node = node.next) count++;
    return { rules, cost, count };
  }

  #serve({ lane, went }: Turn<Waiter>, { rules, cost }: Claim, { releases, pausedMs, waitMs, full }: Grant): void {
    if (pausedMs) this.pauseUntil(this.clock.now() + pausedMs);
    // While a shared store was answering, waiters may have left, or a pause begun.
    for (const release of releases) {
      const waiter = lane.first.item;
      if (lane.size > 0 && waiter.cost <= cost && this.#localRoom(waiter.route).room >= 1) waiter.admit(release);
      else release();
    }
    went(releases.length);
    if (releases.length > 0 || pausedMs) return;
    this.#wakeAt = Math.min(this.#wakeAt, this.clock.now() + (waitMs ?? Infinity));
    for (const name of full?.length ? full : ["", ...rules.map(({ name }) => name)]) this.#full.add(name);
  }

  #localRoom(route: string): { room: number; readyAt: number } {
    const now = this.clock.now();
    if (now < this.pausedUntil) return { room: 0, readyAt: this.pausedUntil };
    let room = Infinity;
    let readyAt = now;
    for (const gate of [this.pacer, ...this.book.of(route)]) {
      const own = gate.room(now);
      room = Math.min(room, own);
      if (own < 1) readyAt = Math.max(readyAt, gate.readyAt);
    }
    return { room, readyAt };
  }
}
