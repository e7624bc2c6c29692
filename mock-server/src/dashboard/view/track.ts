import type { JournalEntry } from "../../journal/entry.js";
import type { Lane } from "../timeline.js";
import { div, span, titled } from "./dom.js";
import type { Scale } from "./scale.js";
import { count, duration, notesOn, outcomeOf, toneOf } from "./words.js";

const ROW_PX = 26;
const MAX_ROWS = 3;
const LETTER_PX = 6.8;

interface Placed {
  entry: JournalEntry;
  /** Its place in the call. */
  index: number;
  text: string;
  left: number;
  right: number;
  row: number;
}

function put(mark: HTMLElement, left: number, right?: number, row = 0): HTMLElement {
  mark.style.left = `${left}px`;
  mark.style.marginTop = `${row * ROW_PX}px`;
  if (right !== undefined) mark.style.width = `${right - left}px`;
  return mark;
}

/** One call along the axis: its attempts, the waits between them, the waits that were asked for, and its writes. */
export function drawTrack({ entries, breaches }: Lane, mainMethod: string, origin: number, scale: Scale): HTMLElement {
  const x = (at: number): number => Math.min(scale.x(at - origin), scale.widthPx);
  const blamed = new Set(breaches.map(({ evidence }) => evidence.at(-1)));
  const placed = stack(entries, mainMethod, x);
  const track = div("track");
  track.style.height = `${(Math.max(...placed.map(({ row }) => row)) + 1) * ROW_PX + 10}px`;

  for (const [position, attempt] of placed.entries()) {
    const { entry, text, left, right, row } = attempt;
    const { seq, method, url, at, endedAt = at, appliedAt, retryAfterMs } = entry;
    // A gap that holds crowded-out attempts is no wait.
    const next = placed[position + 1]?.index === attempt.index + 1 ? placed[position + 1] : undefined;
    if (retryAfterMs !== undefined) track.append(put(div("asked"), x(endedAt), x(endedAt + retryAfterMs), row));
    if (next && next.left > right) track.append(put(div("wait"), right, next.left, row));
    track.append(...waitLabel(attempt, next, x));

    const pill = span(`attempt ${toneOf(entry)}${blamed.has(seq) ? " blamed" : ""}`, text);
    const story = [`#${seq} ${method} ${url}`, `took ${duration(endedAt - at)}`, ...notesOn(entry)].join("\n");
    track.append(put(titled(pill, story), left, right, row));
    if (entry.rival) track.append(put(titled(div("rival"), "A rival wrote first"), left, undefined, row));
    if (appliedAt === undefined) continue;
    if (x(appliedAt) > right) track.append(put(div("late"), right, x(appliedAt), row));
    track.append(put(titled(div("write"), "Write applied"), x(appliedAt), undefined, row));
  }

  track.append(...drawCrowd(entries, placed, x));
  return track;
}

/** The attempts that found no room: a sliver wherever there is one, their writes, and their number. */
function drawCrowd(entries: Lane["entries"], placed: Placed[], x: (at: number) => number): HTMLElement[] {
  const shown = new Set(placed.map(({ entry }) => entry));
  const crowd = entries.filter((entry) => !shown.has(entry));
  const last = placed.findLast(({ row }) => row === MAX_ROWS - 1);
  if (!last || crowd.length === 0) return [];
  const slivers = new Map(crowd.map((entry) => [Math.round(x(entry.at) / 3) * 3, toneOf(entry)]));
  const writes = new Set(crowd.flatMap(({ appliedAt }) => (appliedAt === undefined ? [] : [Math.round(x(appliedAt))])));
  return [
    ...[...slivers].map(([left, tone]) => put(div(`sliver ${tone}`), left, undefined, last.row)),
    ...[...writes].map((left) => put(div("write"), left, undefined, last.row)),
    put(span("more", `+${count(crowd.length)}`), last.right, undefined, last.row),
  ];
}

/** An attempt keeps its true time: where it would cover another it goes a row down, and past the last it joins the crowd. */
function stack(entries: Lane["entries"], mainMethod: string, x: (at: number) => number): Placed[] {
  const freeFrom: number[] = Array(MAX_ROWS).fill(-Infinity);
  return entries.flatMap((entry, index) => {
    const left = x(entry.at);
    const row = freeFrom.findIndex((free) => free <= left);
    if (row < 0) return [];
    const text = entry.method === mainMethod ? outcomeOf(entry) : `${entry.method} ${outcomeOf(entry)}`;
    const right = Math.max(x(entry.endedAt ?? entry.at), left + text.length * LETTER_PX + 16);
    freeFrom[row] = right + 2;
    return [{ entry, index, text, left, right, row }];
  });
}

/** The longest wording that fits between an attempt and the next. */
function waitLabel({ entry, right, row }: Placed, next: Placed | undefined, x: (at: number) => number): HTMLElement[] {
  const { at, endedAt = at, retryAfterMs } = entry;
  const asked = retryAfterMs === undefined ? "" : `asked ${duration(retryAfterMs)}`;
  const waited = next ? duration(Math.max(0, next.entry.at - endedAt)) : "";
  const end = next?.left ?? x(endedAt + (retryAfterMs ?? 0));
  const wordings = next ? [asked && `${asked} · waited ${waited}`, `waited ${waited}`, waited] : [asked];
  const text = wordings.find((wording) => wording && wording.length * 6 + 14 <= end - right);
  return text ? [put(div("wait-label", span("", text)), right, end, row)] : [];
}
