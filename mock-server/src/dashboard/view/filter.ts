import type { Lane } from "../timeline.js";
import { outcomeOf, toneOf } from "./words.js";

export const KINDS = {
  All: (): boolean => true,
  Troubled: ({ entries, breaches }: Lane): boolean =>
    breaches.length > 0 || entries.some((entry) => entry.fault !== null || toneOf(entry) !== "ok"),
  Violations: ({ breaches }: Lane): boolean => breaches.length > 0,
};

export type Kind = keyof typeof KINDS;

/** The lanes of that kind in which every word of the search occurs. */
export function select(lanes: Lane[], kind: Kind, search: string): Lane[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const ofKind = lanes.filter(KINDS[kind]);
  if (words.length === 0) return ofKind;
  return ofKind.filter(({ name, entries, breaches }) => {
    const requests = entries.map((entry) => `#${entry.seq} ${entry.method} ${entry.url} ${outcomeOf(entry)}`);
    const text = [name, ...requests, ...breaches.map(({ invariant }) => invariant)].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
