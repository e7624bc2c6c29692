import type { Journal, Mock } from "@evenkeel/mock-server";

/** One scope's requests, from one reset to the next. */
export interface ScopedJournal extends Journal {
  scope: string;
  /** Tells it from the others, where there are several. */
  label?: string;
}

/** Keeps every journal of a run, since a test suite has many scopes and resets between its tests. */
export class Journals {
  readonly #kept: ScopedJournal[] = [];

  readonly keep = (journal: Journal, scope: string): void => {
    if (journal.entries.length > 0) this.#kept.push({ ...journal, scope });
  };

  /** Adds those that the mock still has, and gives them all in the order in which they began. */
  finish(mock: Mock): ScopedJournal[] {
    for (const scope of ["", ...mock.scopes()]) this.keep(mock.scope(scope).journal(), scope);
    const all = this.#kept.toSorted((a, b) => (a.entries[0]?.at ?? 0) - (b.entries[0]?.at ?? 0));
    if (all.length === 1) return all;
    const parts = new Map<string, number>();
    return all.map((journal) => {
      const { scope } = journal;
      const part = (parts.get(scope) ?? 0) + 1;
      parts.set(scope, part);
      return { ...journal, label: (scope ? `Scope ${scope}` : "No scope") + (part > 1 ? `, part ${part}` : "") };
    });
  }
}
