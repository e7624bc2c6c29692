import { randomUUID } from "node:crypto";
import { demand, demandKeys } from "../checks.js";
import { EvenkeelError } from "../errors/error.js";
import { notify } from "../events.js";
import type { Claim, Grant, LimiterStore } from "../limiter/store.js";
import { ignore } from "../waiting.js";
import { Fallback } from "./fallback.js";
import { chargesOf, Ledger } from "./ledger.js";
import { Link, type RedisClient, type RedisEvent } from "./link.js";
import { type Charge, type Envelope, FORMAT_VERSION, type Message, type Reply } from "./script.js";

export interface RedisStoreOptions {
  /** Your own ioredis client or cluster. The store never closes it. */
  client: RedisClient;
  /** Names the quota. Limiters with the same key share their counts and their pause. */
  key: string;
  /** What calls do while Redis is down or slow: keep to this process's share (the default), go unpaced, or fail. */
  whenUnavailable?: "local" | "allow" | "refuse";
  /** How long Redis may take to answer. 1000 by default. */
  timeoutMs?: number;
  /** How long a process that has died keeps its permits. 10,000 by default. */
  leaseMs?: number;
  /** Called once when Redis becomes unavailable, and once when it is back. */
  onEvent?(event: RedisEvent): void;
}

const OPTIONS = ["client", "key", "whenUnavailable", "timeoutMs", "leaseMs", "onEvent"];
const POLICIES = ["local", "allow", "refuse"];
const DAY_MS = 86_400_000;
/** A script blocks Redis, so a long schedule is reserved in parts. */
const RESERVED_AT_ONCE = 1000;

function checked(options: RedisStoreOptions): Required<RedisStoreOptions> {
  demandKeys(options, "redisStore's options", OPTIONS);
  const { client, key, whenUnavailable = "local", timeoutMs = 1000, leaseMs = 10_000, onEvent = ignore } = options;
  demand(typeof client?.evalsha === "function", "client", "an ioredis client, such as new Redis(url)");
  demand(typeof key === "string" && key, "key", "a text that names the quota");
  demand(POLICIES.includes(whenUnavailable), "whenUnavailable", `one of ${POLICIES.join(", ")}`, whenUnavailable);
  for (const [name, value] of Object.entries({ timeoutMs, leaseMs })) {
    demand(typeof value === "number" && value >= 1 && value <= DAY_MS, name, `a number from 1 to ${DAY_MS}`, value);
  }
  demand(typeof onEvent === "function", "onEvent", "a function");
  return { client, key, whenUnavailable, timeoutMs, leaseMs, onEvent };
}

/** A store for `createLimiter` through which any number of processes share one quota, and one pause after a 429. */
export function redisStore(options: RedisStoreOptions): LimiterStore {
  const { client, key, whenUnavailable, timeoutMs, leaseMs, onEvent } = checked(options);
  const holder = randomUUID();
  const held = new Ledger();
  const unreported = new Ledger();
  const fallback = new Fallback(held);
  let serial = 0;
  let unansweredTakes = 0;
  let pausedUntil = 0;
  let isRenewing = false;

  const pausedMs = (): number => Math.max(0, pausedUntil - Date.now());
  const seal = (message: Message): Envelope => ({
    ...message,
    holder,
    serial: ++serial,
    leaseMs,
    held: unansweredTakes === 0 ? held.all() : undefined,
  });
  const link = new Link({
    client,
    key: `evenkeel:limiter:${FORMAT_VERSION}:{${key}}`,
    timeoutMs,
    probe: () => seal({}),
    onChange(event) {
      if (event.type === "recovered") catchUp();
      else fallback.reset();
      notify(onEvent, event);
    },
  });

  async function send(message: Message): Promise<Reply | undefined> {
    const envelope = seal(message);
    if (message.take) unansweredTakes++;
    const reply = await link.send(envelope);
    if (reply) fallback.observe(reply);
    else unreported.add(message.spent ?? []);
    return reply;
  }

  /** Tells Redis what it missed. Spending beyond this process's share has come back by now. */
  function catchUp(): void {
    const missed = unreported.all();
    unreported.add(missed, -1);
    const spent = missed.map((each) => ({ ...each, amount: Math.min(each.amount, each.burst / fallback.holders) }));
    send({ spent, pauseMs: pausedMs() });
  }

  function keepRenewing(): void {
    isRenewing = held.all().length > 0;
    if (!isRenewing) return;
    setTimeout(() => {
      if (held.all().length > 0) send({});
      keepRenewing();
    }, leaseMs / 3).unref();
  }

  function lease(charges: Charge[], grant: Grant): Grant {
    if (charges.length === 0 || grant.releases.length === 0) return grant;
    held.add(charges, grant.releases.length);
    if (!isRenewing) keepRenewing();
    const releases = grant.releases.map((release) => () => {
      release();
      held.add(charges, -1);
      send({ spent: charges });
    });
    return { ...grant, releases };
  }

  /** The claim as this process must count it alone. */
  function withoutRedis(claim: Claim): Claim {
    if (whenUnavailable !== "refuse") return whenUnavailable === "local" ? claim : { ...claim, rules: [] };
    const cause = link.outage?.error;
    const message = `the limiter's Redis is unavailable (${cause?.message}), and whenUnavailable is "refuse"`;
    throw new EvenkeelError({ kind: "circuit_open", message, transient: true, cause });
  }

  return {
    async take(claim) {
      const charges = chargesOf(claim);
      const reply = await send({ take: { charges, count: claim.count } });
      unansweredTakes--;
      if (!reply && pausedMs() > 0) return { releases: [], pausedMs: pausedMs() };
      if (!reply) return lease(charges, fallback.take(withoutRedis(claim)));
      const { granted = 0, waitMs, full } = reply;
      return lease(charges, { releases: Array(granted).fill(ignore), waitMs, full, pausedMs: reply.pausedMs });
    },
    pause(durationMs) {
      if (durationMs <= pausedMs()) return;
      pausedUntil = Date.now() + durationMs;
      send({ pauseMs: durationMs });
    },
    async reserve(claim) {
      const charges = chargesOf(claim).filter(({ type }) => type !== "concurrent");
      const dueAt: number[] = [];
      let now = 0;
      while (dueAt.length < claim.count) {
        const reply = await send({
          reserve: { charges, count: Math.min(RESERVED_AT_ONCE, claim.count - dueAt.length) },
        });
        if (!reply) return fallback.reserve(withoutRedis(claim), pausedMs());
        now = reply.now;
        for (const delayMs of reply.delaysMs ?? []) dueAt.push(now + delayMs);
      }
      return dueAt.map((at) => Math.max(0, at - now));
    },
    remaining: (rule) => fallback.lastRemaining(rule),
  };
}
