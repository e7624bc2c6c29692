import type { Standing, Timeline } from "../timeline.js";
import { button, type Child, div, element, span, titled } from "./dom.js";
import { drawBreaches } from "./lane.js";
import { count, counted } from "./words.js";

const MARKS = { violated: "✕", held: "✓", "not-exercised": "–" };

/** The verdict, the run in figures and each invariant. `onPick` is told of a click on a violated one. */
export function drawVerdict(timeline: Timeline, isLive: boolean, onPick: (invariant: string) => void): Child[] {
  const { verdict, unplaced, omitted, sections } = timeline;
  const invariants = verdict?.invariants ?? [];
  const [status, headline] = headlineOf(timeline, isLive);
  const tally = (Object.keys(MARKS) as Standing["status"][]).flatMap((each) => {
    const { length } = invariants.filter((invariant) => invariant.status === each);
    return length > 0 ? [`${length} ${each.replace("-", " ")}`] : [];
  });
  const subline = verdict
    ? tally.join(" · ")
    : "For a verdict, start it with `evenkeel mock`, or pass `referee` to startMock.";
  // While a run goes on, it is no problem that it has proved nothing yet.
  const problems = isLive ? [] : (verdict?.problems ?? []);
  return [
    div(
      `banner ${status}`,
      span("seal", MARKS[status]),
      div("headline", element("h2", "", headline), element("p", "", subline)),
      sections.length > 0 && figures(timeline),
    ),
    invariants.length > 0 && div("invariants", ...invariants.map((invariant) => drawInvariant(invariant, onPick))),
    ...problems.map(({ message, remedy }) =>
      div(
        "breach problem",
        span("tag", "the run"),
        div("", element("p", "message", message), element("p", "remedy", element("b", "", "Fix: "), remedy)),
      ),
    ),
    ...drawBreaches(unplaced),
    ...drawNotes(invariants),
    omitted > 0 && element("p", "note", `Not drawn: ${counted(omitted, "request")}.`),
  ];
}

function headlineOf({ verdict }: Timeline, isLive: boolean): [Standing["status"], string] {
  if (!verdict) return ["not-exercised", "This mock has no referee"];
  const violations = verdict.invariants.reduce((sum, { violationCount }) => sum + violationCount, 0);
  if (violations > 0) return ["violated", `${isLive ? "" : "Failed: "}${counted(violations, "violation")}`];
  if (!isLive && !verdict.ok) return ["violated", "Failed: a problem with the run"];
  if (verdict.invariants.some(({ status }) => status === "held"))
    return ["held", isLive ? "No violation so far" : "Passed"];
  return ["not-exercised", isLive ? "Nothing tested yet" : "No invariant was exercised"];
}

/** Invariants often share a note, which is then said once. */
function drawNotes(invariants: Standing[]): Child[] {
  return [...new Set(invariants.map(({ note }) => note))].map((note) => {
    const names = invariants.filter((invariant) => invariant.note === note).map(({ name }) => name);
    return note && element("p", "note", `${names.join(", ")}: ${note}`);
  });
}

function figures({ lanes }: Timeline): HTMLElement {
  const entries = lanes.flatMap((lane) => lane.entries);
  const values = {
    "Calls drawn": lanes.length,
    Requests: entries.length,
    Faults: entries.filter(({ fault, rateLimited }) => fault || rateLimited).length,
    "Writes applied": entries.filter(({ applied }) => applied).length,
  };
  const items = Object.entries(values).map(([label, value]) =>
    div("", element("dt", "", label), element("dd", "", count(value))),
  );
  return titled(element("dl", "figures", ...items), "What the timeline draws");
}

function drawInvariant(invariant: Standing, onPick: (invariant: string) => void): HTMLElement {
  const { name, description, status, exercised, violationCount, note = "" } = invariant;
  const cases = violationCount || exercised;
  const parts = [span("mark", MARKS[status]), span("name", name), span("score", cases > 0 && count(cases))];
  const look = `invariant ${status}`;
  const tile = status === "violated" ? button(look, () => onPick(name), ...parts) : div(look, ...parts);
  const standing = cases > 0 ? `${status} in ${count(cases)} of ${counted(exercised, "case")}` : "not exercised";
  return titled(tile, `${description}: ${standing}.\n${note}`.trim());
}
