import type { Engine } from "../engine/engine.js";
import type { Journal } from "../journal/entry.js";
import type { JournalQuery } from "../journal/ring.js";
import type { Scenario } from "../scenario/scenario.js";

export interface Controls {
  /** A snapshot of what the server saw and did. */
  journal(query?: JournalQuery): Journal;
  /** Takes a scenario or a preset's name. Throws an `InputError` on a wrong one, and the one in force stays. */
  setScenario(scenario: Scenario | string): void;
  /** Clears the state and the journal, cuts open requests, and plays the scenario again from its start. */
  reset(): void;
}

export interface ServerControls extends Controls {
  /** The controls for requests that carry this `x-evenkeel-scope`. */
  scope(name: string): Controls;
  /** The names of the scopes in use. */
  scopes(): string[];
  /** How many requests are open and how many late writes are still to come, in all scopes. At 0 the journals are final. */
  pending(): number;
}

export function controlsOf(engine: Engine): ServerControls {
  const scope = (name: string): Controls => ({
    journal: (query) => engine.scope(name).journal.read(query),
    setScenario: (scenario) => engine.setScenario(engine.scope(name), scenario),
    reset: () => engine.scope(name).reset(),
  });
  return { ...scope(""), scope, scopes: () => engine.scopeNames, pending: () => engine.pendingCount };
}
