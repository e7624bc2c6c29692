import { InputError } from "@evenkeel/spec/table";
import { Metrics } from "../control/metrics.js";
import type { Referee } from "../dashboard/timeline.js";
import type { Journal, JournalEntry } from "../journal/entry.js";
import { checkScenario } from "../scenario/check.js";
import type { Scenario } from "../scenario/scenario.js";
import type { Backend } from "./backend.js";
import { type Clock, systemClock } from "./clock.js";
import type { Connection } from "./connection.js";
import type { Exchange } from "./exchange.js";
import { type Arrival, serve } from "./pipeline.js";
import { Scope, type Surroundings } from "./scope.js";

const MAX_SCOPES = 10_000;
const MAX_SCOPE_NAME = 500;
const MAX_JOURNAL_SIZE = 10_000_000;

export interface EngineOptions {
  /** Overrides the first scenario's seed, and serves for later ones that have none. */
  seed?: number;
  clock?: Clock;
  /** How many entries each journal keeps. 10,000 by default. */
  journalSize?: number;
  /** Called as each request ends. `scope` is empty for a request without one. */
  onEntry?(entry: JournalEntry, scope: string): void;
  /** Called with each journal that a reset, or the deletion of its scope, is about to throw away. */
  onDiscard?(journal: Journal, scope: string): void;
  /** Gives the dashboard its calls and its verdict. */
  referee?: Referee;
}

/** Decides what happens to every request, in every scope. It knows no host. */
export class Engine {
  readonly metrics = new Metrics();
  readonly surroundings: Surroundings;
  /** How many requests have ended. */
  tick = 0;
  readonly #scopes = new Map<string, Scope>();
  readonly #options: EngineOptions;

  /** Takes a checked scenario. */
  constructor(backend: Backend, scenario: Scenario, options: EngineOptions) {
    const { clock = systemClock, journalSize = 10_000, seed } = options;
    if (!Number.isInteger(journalSize) || journalSize < 1 || journalSize > MAX_JOURNAL_SIZE) {
      throw new InputError(`journalSize must be a whole number from 1 to ${MAX_JOURNAL_SIZE}, not ${journalSize}.`);
    }
    if (seed !== undefined && !Number.isSafeInteger(seed))
      throw new InputError(`seed must be a whole number, not ${seed}.`);
    this.#options = options;
    this.surroundings = { backend, clock, journalSize, onDiscard: options.onDiscard };
    this.#scopes.set("", new Scope("", this.surroundings, seed === undefined ? scenario : { ...scenario, seed }));
  }

  get scopeNames(): string[] {
    return [...this.#scopes.keys()].slice(1);
  }

  get referee(): Referee | undefined {
    return this.#options.referee;
  }

  /** How many requests are open, and how many late writes are still to come. */
  get pendingCount(): number {
    return [...this.#scopes.values()].reduce((sum, { pending }) => sum + pending.size, 0);
  }

  /** The scope of that name, made on first use. The empty name is the server's own. */
  scope(name = ""): Scope {
    const known = this.#scopes.get(name);
    if (known) return known;
    if (name.length > MAX_SCOPE_NAME) throw new InputError(`A scope's name has at most ${MAX_SCOPE_NAME} characters.`);
    if (this.#scopes.size > MAX_SCOPES) {
      throw new InputError(`The mock keeps at most ${MAX_SCOPES} scopes. Free one with DELETE /__evenkeel/scope.`);
    }
    const scope = new Scope(name, this.surroundings, this.scope().scenario);
    this.#scopes.set(name, scope);
    return scope;
  }

  dropScope(name: string): void {
    if (name === "") throw new InputError("Name the scope to delete in the x-evenkeel-scope header.");
    this.#scopes.get(name)?.discard();
    this.#scopes.delete(name);
  }

  /** Checks the scenario first: after a refusal, the one in force stays. */
  setScenario(scope: Scope, input: unknown, source?: string): void {
    const scenario = checkScenario(input, this.surroundings.backend.api, source);
    if (this.#options.seed !== undefined) scenario.seed ??= this.#options.seed;
    scope.setScenario(scenario);
    scope.hasOwnScenario = true;
    if (scope.name !== "") return;
    for (const other of this.#scopes.values()) if (!other.hasOwnScenario) other.setScenario(scenario);
  }

  /** Serves another document. State is cleared, and journals stay. */
  setBackend(backend: Backend): void {
    this.surroundings.backend.close?.();
    this.surroundings.backend = backend;
    for (const scope of this.#scopes.values()) {
      scope.forgetState();
      scope.setScenario(scope.scenario);
    }
  }

  receive(request: Arrival, connection: Connection): Exchange {
    return serve(this.scope(request.headers["x-evenkeel-scope"]), request, connection, this.#onEnd);
  }

  close(): void {
    for (const scope of this.#scopes.values()) scope.cancelPending();
    this.surroundings.backend.close?.();
  }

  readonly #onEnd = (entry: JournalEntry, scope: string): void => {
    entry.endTick = ++this.tick;
    this.metrics.count(entry);
    this.#options.onEntry?.(entry, scope);
  };
}
