import type { Journal, JournalEntry } from "../journal/entry.js";

/** A verdict, as far as the page reads it. */
export interface Ruling {
  ok: boolean;
  invariants: readonly (Standing & { violations: readonly (Remark & { entries?: readonly JournalEntry[] })[] })[];
  problems: readonly Remark[];
}

export interface Standing {
  name: string;
  description: string;
  status: "held" | "violated" | "not-exercised";
  exercised: number;
  violationCount: number;
  note?: string;
}

export interface Remark {
  message: string;
  remedy: string;
}

/** The requests of one call. `guessed` means that they may be separate calls that look alike. */
export interface Call {
  name?: string;
  basis?: "named" | "inferred" | "guessed";
  entries: readonly JournalEntry[];
}

/** Judges a journal for the dashboard. The mock has none of its own: `@evenkeel/conformance` exports one. */
export type Referee = (journal: Journal) => Review | Promise<Review>;

export interface Review {
  verdict: Ruling;
  calls: readonly Call[];
}

export interface Breach extends Remark {
  invariant: string;
  /** The `seq` of each request that shows it. The last is where it went wrong. */
  evidence: number[];
}

export interface Lane extends Call {
  section: number;
  breaches: Breach[];
}

/** All that the page draws. */
export interface Timeline {
  verdict?: { ok: boolean; invariants: Standing[]; problems: readonly Remark[] };
  /** One for each journal. Its lanes are timed from `startAt`. */
  sections: { label?: string; startAt: number }[];
  lanes: Lane[];
  /** Violations that belong to no lane. */
  unplaced: Breach[];
  /** How many requests are not drawn. */
  omitted: number;
}

export interface Section {
  label?: string;
  calls: readonly Call[];
  dropped: number;
}

/** Past this, only the calls with a violation are drawn, so that the page still opens. */
const MAX_ENTRIES = 100_000;

/** Puts each violation on the lane where it happened. */
export function toTimeline(sections: readonly Section[], verdict?: Ruling): Timeline {
  const all: Lane[] = sections.flatMap(({ calls }, section) =>
    calls.map((call) => ({ ...call, section, breaches: [] })),
  );
  const laneOf = laneFinder(all);
  const unplaced: Breach[] = [];
  for (const { name, violations } of verdict?.invariants ?? []) {
    for (const { message, remedy, entries = [] } of violations) {
      const last = entries.at(-1);
      const breaches = (last && laneOf(last)?.breaches) ?? unplaced;
      breaches.push({ invariant: name, message, remedy, evidence: entries.map(({ seq }) => seq) });
    }
  }

  let drawn = 0;
  let omitted = sections.reduce((sum, { dropped }) => sum + dropped, 0);
  const lanes = all.filter(({ entries, breaches }) => {
    const fits = drawn < MAX_ENTRIES || breaches.length > 0;
    if (fits) drawn += entries.length;
    else omitted += entries.length;
    return fits;
  });
  return {
    verdict: verdict && {
      ok: verdict.ok,
      problems: verdict.problems,
      invariants: verdict.invariants.map(({ violations: _, ...standing }) => standing),
    },
    sections: sections.map(({ label, calls }) => ({ label, startAt: calls[0]?.entries[0]?.at ?? 0 })),
    lanes,
    unplaced,
    omitted,
  };
}

/** Two journals may hold entries that look the same, so looks count only for an entry from another snapshot. */
function laneFinder(lanes: Lane[]): (entry: JournalEntry) => Lane | undefined {
  const looks = ({ seq, at, method, url }: JournalEntry): string => `${seq} ${at} ${method} ${url}`;
  const index = <Key>(keyOf: (entry: JournalEntry) => Key): Map<Key, Lane> =>
    new Map(lanes.flatMap((lane) => lane.entries.map((entry) => [keyOf(entry), lane] as const)));
  let byIdentity: Map<JournalEntry, Lane> | undefined;
  let byLooks: Map<string, Lane> | undefined;
  return (entry) => {
    byIdentity ??= index((each) => each);
    if (byIdentity.has(entry)) return byIdentity.get(entry);
    byLooks ??= index(looks);
    return byLooks.get(looks(entry));
  };
}
