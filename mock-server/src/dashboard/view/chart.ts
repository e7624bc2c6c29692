import type { Lane, Timeline } from "../timeline.js";
import { button, div, element, fill, span } from "./dom.js";
import { KINDS, type Kind, select } from "./filter.js";
import { drawLane } from "./lane.js";
import { fitScale, type Scale } from "./scale.js";
import { count, counted } from "./words.js";

/** Only one page of lanes is ever in the document, and the axis fits that page. */
const PAGE_SIZE = 50;

/** The timeline with its toolbar. What the reader chose stays as new data comes. */
export class Chart {
  readonly element: HTMLElement;
  #timeline: Timeline | undefined;
  #kind: Kind = "All";
  /** Infinity follows the newest calls. */
  #page: number;
  readonly #opened = new Set<string>();
  readonly #search = element("input", "search");
  readonly #aligned = element("input", "");
  readonly #kinds = div("segments");
  readonly #pager = div("pager");
  readonly #ruler = div("ruler");
  readonly #grid = div("grid");
  readonly #lanes = div("lanes");

  constructor(readonly isLive: boolean) {
    this.#page = isLive ? Infinity : 0;
    Object.assign(this.#search, { type: "search", placeholder: "URL, status, call…", ariaLabel: "Filter the calls" });
    this.#search.addEventListener("input", () => this.#choose(this.#kind));
    this.#aligned.type = "checkbox";
    this.#aligned.addEventListener("change", () => this.#draw());
    this.element = element(
      "section",
      "card chart",
      div("toolbar", this.#kinds, this.#search, element("label", "", this.#aligned, "Align starts"), this.#pager),
      div("axis", span("", "Call"), this.#ruler),
      div("plot", this.#grid, this.#lanes),
      legend(),
    );
    window.addEventListener("resize", () => this.#draw());
  }

  show(timeline: Timeline): void {
    const isFirst = this.#timeline === undefined;
    // A report opens on its violations, unless they are in sight anyway.
    if (isFirst && !this.isLive && timeline.lanes.findIndex(KINDS.Violations) > 12) this.#kind = "Violations";
    this.#timeline = timeline;
    this.#draw();
  }

  focus(invariant: string): void {
    this.#search.value = invariant;
    this.#choose("Violations");
    this.element.scrollIntoView({ block: "nearest" });
  }

  #choose(kind: Kind): void {
    this.#kind = kind;
    this.#page = this.isLive ? Infinity : 0;
    this.#draw();
  }

  #draw(): void {
    if (!this.#timeline) return;
    const { lanes, sections } = this.#timeline;
    const chosen = select(lanes, this.#kind, this.#search.value);
    const from = Math.max(0, Math.min(this.#page * PAGE_SIZE, this.isLive ? chosen.length - PAGE_SIZE : Infinity));
    const shown = chosen.slice(from, from + PAGE_SIZE);
    const originOf = (lane: Lane): number =>
      (this.#aligned.checked ? lane.entries[0]?.at : sections[lane.section]?.startAt) ?? 0;
    const scale = fitScale(shown, originOf, this.#ruler.clientWidth);

    const rows = shown.flatMap((lane, index) => {
      const heading = lane.section !== shown[index - 1]?.section && sections[lane.section]?.label;
      return [heading && element("h3", "", heading), drawLane(lane, originOf(lane), scale, this.#opened)];
    });
    const nothing =
      lanes.length > 0
        ? "No call fits this filter."
        : `No requests${this.isLive ? ` yet. Send some to ${location.origin}` : "."}`;
    fill(this.#lanes, ...rows, shown.length === 0 && element("p", "empty", nothing));
    this.#drawAxis(shown.length > 0 ? scale : { ...scale, ticks: [] });
    this.#drawKinds(lanes);
    this.#drawPager(from, chosen.length);
  }

  #drawAxis({ ticks, x }: Scale): void {
    const at = (ms: number, mark: HTMLElement): HTMLElement => {
      mark.style.left = `${x(ms)}px`;
      return mark;
    };
    fill(this.#ruler, ...ticks.map(({ ms, label }) => at(ms, span("", label))));
    fill(this.#grid, ...ticks.map(({ ms }) => at(ms, span(""))));
  }

  // Buttons are made once and then updated, so that a redraw takes neither the focus nor a click from them.
  #drawKinds(lanes: Lane[]): void {
    for (const [index, kind] of (Object.keys(KINDS) as Kind[]).entries()) {
      const choice =
        this.#kinds.children[index] ??
        this.#kinds.appendChild(button("", () => this.#choose(kind), `${kind} `, span("")));
      choice.ariaPressed = String(kind === this.#kind);
      (choice.lastChild as Node).textContent = count(lanes.filter(KINDS[kind]).length);
    }
  }

  #drawPager(from: number, total: number): void {
    const to = Math.min(total, from + PAGE_SIZE);
    const turn = (label: string, name: string, page: number, isPossible: boolean): HTMLElement => {
      const onClick = (): void => {
        this.#page = page;
        this.#draw();
        this.#pager.querySelector<HTMLElement>(`[aria-label="${name}"]`)?.focus();
      };
      return Object.assign(button("", onClick, label), { ariaLabel: name, disabled: !isPossible });
    };
    const page = Math.ceil(from / PAGE_SIZE);
    const last = this.isLive ? Infinity : Math.ceil(total / PAGE_SIZE) - 1;
    if (total <= PAGE_SIZE) fill(this.#pager, counted(total, "call"));
    else {
      fill(
        this.#pager,
        span("", `${count(from + 1)}–${count(to)} of ${count(total)}`),
        turn("«", "First page", 0, from > 0),
        turn("‹", "Previous page", page - 1, from > 0),
        turn("›", "Next page", to + PAGE_SIZE < total ? page + 1 : last, to < total),
        turn("»", "Last page", last, to < total),
      );
    }
  }
}

function legend(): HTMLElement {
  const keys = {
    "attempt ok": "success",
    "attempt limited": "rate limited",
    "attempt failed": "server error",
    "attempt refused": "refused",
    "attempt lost": "no reply",
    asked: "wait that the server asked for",
    write: "write applied",
    rival: "rival's write",
    "attempt blamed": "violation",
  };
  return div("legend", ...Object.entries(keys).map(([look, meaning]) => span("", span(look), meaning)));
}
