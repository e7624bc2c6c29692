import type { Rule } from "../limiter/limit.js";
import { memoryStore } from "../limiter/memory-store.js";
import type { Claim, Grant } from "../limiter/store.js";
import { accountOf, chargesOf, Ledger } from "./ledger.js";
import type { Reply } from "./script.js";

/** A waiting call asks again this often, so that it notices when Redis is back. */
const LONGEST_WAIT_MS = 250;

/** Paces one process to its share of each limit while Redis is away, starting from what Redis last said. */
export class Fallback {
  holders = 1;
  readonly #seen = new Map<string, { remaining: number; at: number }>();
  #local = { store: memoryStore(), opened: new Set<string>(), held: new Ledger() };

  /** `held` is all that the process has in flight, whoever granted it. */
  constructor(readonly held: Ledger) {}

  observe({ holders, remaining }: Reply): void {
    this.holders = holders;
    for (const [id, left] of Object.entries(remaining)) this.#seen.set(id, { remaining: left, at: Date.now() });
  }

  lastRemaining(rule: Rule): number | undefined {
    return this.#seen.get(accountOf(rule))?.remaining;
  }

  /** Forgets the last outage. */
  reset(): void {
    this.#local = { store: memoryStore(), opened: new Set(), held: new Ledger() };
  }

  take(claim: Claim): Grant {
    const { store, held } = this.#local;
    const grant = store.take(this.#share(claim)) as Grant;
    const charges = chargesOf(claim);
    held.add(charges, grant.releases.length);
    const releases = grant.releases.map((release) => () => {
      held.add(charges, -1);
      release();
    });
    return { ...grant, releases, waitMs: Math.min(grant.waitMs ?? Infinity, LONGEST_WAIT_MS) };
  }

  reserve(claim: Claim, pausedMs: number): number[] {
    this.#local.store.pause(pausedMs);
    return this.#local.store.reserve(this.#share(claim)) as number[];
  }

  #share(claim: Claim): Claim {
    const rules = claim.rules.map((whole) => {
      const id = accountOf(whole);
      const burst = Math.max(whole.type === "points" ? claim.cost : 1, Math.floor(whole.burst / this.holders));
      const refills = whole.type === "bucket" || whole.type === "leaky";
      // A share of less than one call is one call, less often.
      const slower = refills ? this.holders : Math.max(1, (burst * this.holders) / whole.burst);
      const rule = { ...whole, burst, intervalMs: whole.intervalMs * slower };
      if (rule.type === "concurrent") rule.burst -= this.held.amountOf(id) - this.#local.held.amountOf(id);
      else this.#open(rule, whole);
      return rule;
    });
    return { ...claim, rules };
  }

  /** Charges a share with its part of what was in use, unless that has long come back. */
  #open(share: Rule, whole: Rule): void {
    const { store, opened } = this.#local;
    const id = accountOf(whole);
    const seen = this.#seen.get(id);
    if (opened.has(id)) return;
    opened.add(id);
    if (!seen || Date.now() - seen.at > (whole.intervalMs * whole.burst) / whole.limit) return;
    const used = Math.ceil(share.burst * (1 - seen.remaining / whole.burst));
    const isPoints = share.type === "points";
    if (used > 0) store.reserve({ rules: [share], cost: used, count: isPoints ? 1 : used });
  }
}
