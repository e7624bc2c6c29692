import type { JournalEntry } from "../../journal/entry.js";
import type { Breach, Lane } from "../timeline.js";
import { div, element, span, titled } from "./dom.js";
import type { Scale } from "./scale.js";
import { drawTrack } from "./track.js";
import { count, duration, notesOn, outcomeOf, toneOf } from "./words.js";

const MAX_LISTED = 200;
const MAX_EVIDENCE = 6;

/** A call's row, with its violations beneath it. It opens into a list of its requests; `opened` outlives a redraw. */
export function drawLane(lane: Lane, origin: number, scale: Scale, opened: Set<string>): HTMLElement {
  const { method, url, seq, at } =
    lane.entries.find((entry) => entry.method !== "GET") ?? (lane.entries[0] as JournalEntry);
  const key = `${lane.section} ${seq} ${at}`;
  const label = div("label", span("method", method), span("url", url), lane.name && span("call-name", lane.name));
  const call = element(
    "details",
    "",
    element("summary", "", titled(label, url), drawTrack(lane, method, origin, scale)),
  );
  function list(): void {
    if (call.open) opened.add(key);
    else opened.delete(key);
    if (call.open && call.children.length === 1) call.append(drawRequests(lane));
  }
  call.open = opened.has(key);
  call.addEventListener("toggle", list);
  list();
  return div(lane.breaches.length > 0 ? "lane violated" : "lane", call, ...drawBreaches(lane.breaches));
}

/** Those with the same remedy share one box. */
export function drawBreaches(breaches: Breach[]): HTMLElement[] {
  const kindOf = ({ invariant, remedy }: Breach): string => `${invariant} ${remedy}`;
  return [...new Set(breaches.map(kindOf))].map((kind) => {
    const alike = breaches.filter((breach) => kindOf(breach) === kind);
    const { invariant, remedy } = alike[0] as Breach;
    // The repeats of one call say nothing new; violations outside any call each do.
    const shown = alike.filter(({ evidence }, index) => index < 2 || evidence.length === 0);
    return div(
      "breach",
      span("tag", invariant),
      div(
        "",
        ...shown.map(({ message, evidence }) =>
          element("p", "message", message, " ", span("evidence", cite(evidence))),
        ),
        alike.length > shown.length && element("p", "remedy", `…and ${count(alike.length - shown.length)} more.`),
        element("p", "remedy", element("b", "", "Fix: "), remedy),
      ),
    );
  });
}

const cite = (evidence: number[]): string =>
  evidence
    .slice(-MAX_EVIDENCE)
    .map((seq) => `#${seq}`)
    .join(" ");

function drawRequests({ entries, basis }: Lane): HTMLElement {
  const startAt = entries[0]?.at ?? 0;
  const rows = entries.slice(0, MAX_LISTED).map((entry) => {
    const { seq, at, endedAt, method, url } = entry;
    const cells = [
      `#${seq}`,
      `+${duration(at - startAt)}`,
      span(`attempt ${toneOf(entry)}`, outcomeOf(entry)),
      endedAt === undefined ? "" : duration(endedAt - at),
      div("", div("request", `${method} ${url}`), ...notesOn(entry).map((note) => div("", note))),
    ];
    return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
  });
  const heads = ["Request", "Sent", "Reply", "Took", "On the server"].map((head) => element("th", "", head));
  return div(
    "requests",
    element("table", "", element("tr", "", ...heads), ...rows),
    entries.length > MAX_LISTED && element("p", "", `…and ${count(entries.length - MAX_LISTED)} more.`),
    basis === "guessed" &&
      element(
        "p",
        "",
        "Other calls look the same, so this grouping is a guess. The header x-evenkeel-call settles it.",
      ),
  );
}
