import type { Journal } from "../journal/entry.js";
import { JournalRing } from "../journal/ring.js";
import { Limiter } from "../limits/limiter.js";
import { type Rules, startRules } from "../scenario/rules.js";
import type { Scenario } from "../scenario/scenario.js";
import type { Backend, Store } from "./backend.js";
import type { Clock } from "./clock.js";

export const MAX_ACCOUNTS = 10_000;

export interface Surroundings {
  backend: Backend;
  clock: Clock;
  journalSize: number;
  onDiscard?(journal: Journal, scope: string): void;
}

/** One world of state, weather and journal. A server has one of its own, and one for each `x-evenkeel-scope`. */
export class Scope {
  scenario: Scenario = {};
  rules!: Rules;
  limiters: Limiter[] = [];
  journal!: JournalRing;
  /** When the scenario's limits and rules were set going. */
  startedAt = 0;
  /** Numbers the ids of the rate-limiters API. */
  limitersNamed = 0;
  /** Counts resets, after each of which `seq` starts again. */
  resets = 0;
  /** Until a scenario is set for it, a scope follows the server's. */
  hasOwnScenario = false;
  /** Open requests and late writes. */
  readonly pending = new Set<{ cancel(): void }>();
  readonly #accounts = new Map<string, string>();
  #store: Store | undefined;

  constructor(
    readonly name: string,
    readonly surroundings: Surroundings,
    scenario: Scenario,
  ) {
    this.journal = new JournalRing(surroundings.journalSize);
    this.setScenario(scenario);
  }

  get store(): Store {
    this.#store ??= this.#open(this.scenario);
    return this.#store;
  }

  /** Takes a checked scenario. State stays, unless the scenario brings `data` that replaces it. */
  setScenario(scenario: Scenario): void {
    const { backend, clock } = this.surroundings;
    const { data } = scenario;
    const isNewData = JSON.stringify(data) !== JSON.stringify(this.scenario.data);
    if (isNewData && !this.#store?.adopt?.(data) && data !== undefined) this.#store = this.#open(scenario);
    this.scenario = scenario;
    this.startedAt = clock.now();
    this.rules = startRules(scenario, backend.api, this.startedAt);
    const declared = (scenario.limits ?? []).map((limit, index) => {
      const isCore = index === 0 && limit.headers === "github" && !limit.match;
      const name = limit.name ?? (isCore ? "core" : `${limit.type}-${index}`);
      return new Limiter(`limits[${index}]`, name, limit, backend.api);
    });
    this.limiters = [...declared, ...this.limiters.filter(({ rule }) => !rule.startsWith("limits["))];
  }

  /** Clears the state and the journal, and plays the scenario again from its start. */
  reset(): void {
    this.discard();
    this.forgetState();
    this.#accounts.clear();
    this.journal = new JournalRing(this.surroundings.journalSize);
    this.limiters = [];
    this.resets++;
    this.setScenario(this.scenario);
  }

  /** Ends what is pending and hands the journal over, as it is about to go. */
  discard(): void {
    this.cancelPending();
    this.surroundings.onDiscard?.(this.journal.read(), this.name);
  }

  forgetState(): void {
    this.#store = undefined;
  }

  cancelPending(): void {
    for (const work of this.pending) work.cancel();
    this.pending.clear();
  }

  /** The credential's alias, or undefined where there is no room for one more. */
  accountOf(credential: string): string | undefined {
    if (credential === "") return "anonymous";
    if (!this.#accounts.has(credential) && this.#accounts.size < MAX_ACCOUNTS) {
      this.#accounts.set(credential, `account-${this.#accounts.size + 1}`);
    }
    return this.#accounts.get(credential);
  }

  #open({ seed = 0, data }: Scenario): Store {
    return this.surroundings.backend.open({ clock: this.surroundings.clock, seed, data });
  }
}
