import { demand, demandKeys, demandNumber } from "../checks.js";
import { systemClock } from "../clock.js";
import { readReply } from "../headers/reading.js";
import { sleep } from "../waiting.js";
import { createAlert } from "./alert.js";
import { Dispatcher, type Waiter } from "./dispatcher.js";
import { type LimitStatus, type Rule, toRules } from "./limit.js";
import { memoryStore } from "./memory-store.js";
import { Pacer } from "./pacer.js";
import { Queue } from "./queue.js";
import { QuotaBook } from "./quota-book.js";
import type { Limiter, LimiterOptions, Permit } from "./types.js";
import { waitForTurn } from "./waiter.js";

const OPTIONS = ["limits", "store", "maxQueue", "queueTimeoutMs", "dialects", "adaptive", "alert", "clock"];
const MAX_SCHEDULED = 1_000_000;

/** Paces calls to the limits that it is told, the quotas that the server reports, and the rate that its 429s imply. */
export function createLimiter(options: LimiterOptions = {}): Limiter {
  demandKeys(options, "the limiter's options", OPTIONS);
  const { clock = systemClock, store = memoryStore(clock), dialects = [], adaptive = true } = options;
  const { maxQueue = 100_000, queueTimeoutMs = Infinity } = options;
  demandNumber(maxQueue, "maxQueue", 0);
  demandNumber(queueTimeoutMs, "queueTimeoutMs", 0);
  let rules = toRules(options.limits ?? []);
  const alert = options.alert && createAlert(options.alert);
  const queue = new Queue<Waiter>();
  const waitingOn = new Map<string, number>();
  const book = new QuotaBook();
  const pacer = new Pacer();
  const dispatcher = new Dispatcher(clock, queue, store, book, pacer);

  function rulesFor(route: string, cost: number): Rule[] {
    demand(Number.isFinite(cost) && cost >= 0, "cost", "a number, 0 or more", cost);
    const matching = rules.filter(({ pattern }) => pattern?.test(route) ?? true);
    for (const { type, limit, name } of matching) {
      if (type === "points") demand(cost <= limit, "cost", `at most the ${limit} of the limit "${name}"`, cost);
    }
    return matching;
  }

  function refile(): void {
    for (const waiter of queue.items()) waiter.refile();
  }

  function pause(durationMs: number): void {
    demand(Number.isFinite(durationMs) && durationMs >= 0, "a pause", "a number, 0 or more", durationMs);
    store.pause(durationMs);
    dispatcher.pauseUntil(clock.now() + durationMs);
  }

  function limits(): LimitStatus[] {
    const told = rules.map((rule) => {
      const remaining = store.remaining?.(rule);
      const used = remaining === undefined ? undefined : rule.burst - remaining;
      return { name: rule.name, limit: rule.burst, remaining, used };
    });
    return [...book.statuses(), ...told];
  }

  function permitFor(route: string, releaseInStore: () => void): Permit {
    const ticket = book.send(route, clock.now());
    const onRefused = pacer.send(clock.now());
    let released = false;
    return {
      observe(reply) {
        const now = clock.now();
        const reading = readReply(reply, now, dialects);
        if (reply.status < 300 && reading.quotas.length === 0)
          for (const [quota, mark] of ticket.marks) quota.miss(mark);
        if (book.learn(ticket, reading, now) && waitingOn.has(route)) refile();
        const isSpent = reading.quotas.some(({ remaining }) => remaining === 0);
        if (isSpent) dispatcher.announce(dispatcher.heldUntil(route));
        if (reading.rateLimited) {
          pause(reading.retryAfterMs ?? 0);
          if (adaptive && !isSpent) onRefused(now, reading.retryAfterMs ?? 0);
        }
        return reading;
      },
      release() {
        if (released) return;
        released = true;
        releaseInStore();
        book.end(ticket);
        alert?.(limits(), clock.now());
        if (queue.size > 0) dispatcher.wake();
      },
    };
  }

  const desk = { dispatcher, waitingOn, maxQueue, queueTimeoutMs, rulesFor, permitFor };
  return {
    acquire: (request = {}) => waitForTurn(desk, request),
    async run(work, request = {}) {
      const permit = await waitForTurn(desk, request);
      try {
        return await work(permit);
      } finally {
        permit.release();
      }
    },
    async schedule(count, { route = "", cost = 1 } = {}) {
      const isCount = Number.isInteger(count) && count >= 0 && count <= MAX_SCHEDULED;
      demand(isCount, "the count to schedule", `a whole number from 0 to ${MAX_SCHEDULED}`, count);
      return store.reserve({ rules: rulesFor(route, cost), cost, count });
    },
    async waitForReset({ signal } = {}) {
      for (;;) {
        const waitMs = Math.max(dispatcher.pausedUntil, ...book.all().map((quota) => quota.spentUntil)) - clock.now();
        if (waitMs <= 0) return;
        await sleep(clock, waitMs, signal);
      }
    },
    pause,
    setLimits(next) {
      const changed = toRules(next);
      // Settles each count at the old rate, so that the new one applies from now on.
      limits();
      rules = changed;
      refile();
      dispatcher.wake();
    },
    limits,
    stats() {
      const perMs = pacer.perMs(clock.now());
      const pausedMs = Math.max(0, dispatcher.pausedUntil - clock.now());
      const learned = perMs < Infinity && { learnedPerSecond: perMs * 1000 };
      return { queued: queue.size, inFlight: book.inFlight, pausedMs, ...learned };
    },
  };
}
