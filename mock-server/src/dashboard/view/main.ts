import type { PageData } from "../page.js";
import type { Timeline } from "../timeline.js";
import { Chart } from "./chart.js";
import { div, element, fill, span } from "./dom.js";
import { goLive } from "./live.js";
import { drawVerdict } from "./verdict.js";

// The browser's entry. `npm run generate` bundles it, with the styles, into ../generated/assets.ts.

const { title, facts, timeline }: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const isLive = timeline === undefined;
const verdict = element("section", "card verdict");
const chart = new Chart(isLive);

function show(current: Timeline): void {
  fill(verdict, ...drawVerdict(current, isLive, (invariant) => chart.focus(invariant)));
  chart.element.hidden = current.sections.length === 0;
  chart.show(current);
}

const live = isLive ? goLive(show) : undefined;
const factList = facts.map(([label, value]) => div("", element("dt", "", label), element("dd", "", value)));
document.title = `${title} · Evenkeel`;
document.body.append(
  element(
    "header",
    "",
    span("brand", span("keel"), "Evenkeel"),
    element("h1", "", title.replace(/^evenkeel /, "")),
    live?.controls ?? element("dl", "facts", ...factList),
  ),
  element("main", "", live?.panel, verdict, chart.element),
);
if (timeline) show(timeline);
