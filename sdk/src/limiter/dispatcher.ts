import type { Clock } from "../clock.js";
import { ignore } from "../waiting.js";
import type { Rule } from "./limit.js";
import type { Pacer } from "./pacer.js";
import type { Queue } from "./queue.js";
import type { QuotaBook } from "./quota-book.js";
import type { Grant, LimiterStore } from "./store.js";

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
    let wakeAt = Infinity;
    while (this.#again) {
      this.#again = false;
      wakeAt = Infinity;
      const full = new Set<string>();
      const hasRoom = ({ route, rules }: Waiter): boolean => {
        if (rules.some(({ name }) => full.has(name)) || (rules.length === 0 && full.has(""))) return false;
        const { room, readyAt } = this.#localRoom(route);
        if (room < 1) wakeAt = Math.min(wakeAt, readyAt);
        return room >= 1;
      };
      for (let turn = this.#turn(hasRoom); turn; turn = this.#turn(hasRoom)) {
        const { lane } = turn;
        const { route, rules, cost } = lane.first.item;
        let count = 1;
        const most = Math.min(turn.most, BATCH, this.#localRoom(route).room);
        for (let node = lane.first.next; count < most && node?.item.cost === cost; node = node.next) count++;
        let grant: Grant;
        try {
          const answer = this.store.take({ rules, cost, count });
          this.asking = count;
          grant = "then" in answer ? await answer : answer;
        } catch (error) {
          while (count-- > 0 && lane.size > 0) lane.first.item.refuse(error);
          continue;
        } finally {
          this.asking = 0;
        }
        if (grant.pausedMs) this.pauseUntil(this.clock.now() + grant.pausedMs);
        // While a shared store was answering, waiters may have left, or a pause begun.
        for (const release of grant.releases) {
          const waiter = lane.first.item;
          if (lane.size > 0 && waiter.cost <= cost && this.#localRoom(waiter.route).room >= 1) waiter.admit(release);
          else release();
        }
        turn.went(grant.releases.length);
        if (grant.releases.length > 0 || grant.pausedMs) continue;
        wakeAt = Math.min(wakeAt, this.clock.now() + (grant.waitMs ?? Infinity));
        for (const name of grant.full?.length ? grant.full : ["", ...rules.map(({ name }) => name)]) full.add(name);
      }
    }
    this.#running = false;
    this.#cancelTimer();
    const isDue = this.queue.size > 0 && wakeAt < Infinity;
    const delayMs = Math.max(1, Math.ceil(wakeAt - this.clock.now()));
    this.#cancelTimer = isDue ? this.clock.after(delayMs, () => this.wake()) : ignore;
  }

  #turn(hasRoom: (waiter: Waiter) => boolean) {
    return this.queue.size > 0 ? this.queue.turn(hasRoom) : undefined;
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
