import type { Lane } from "../timeline.js";

/** Room for the first mark's overhang, and for the last mark's label. */
const LEFT_PX = 14;
const RIGHT_PX = 80;
const TICK_SPACING_PX = 110;

export interface Scale {
  widthPx: number;
  /** Where a time falls, in milliseconds from a lane's origin. */
  x(ms: number): number;
  ticks: { ms: number; label: string }[];
}

/** Fits the axis to these lanes. A long wait that nobody sat out runs off the edge, and squeezes nothing. */
export function fitScale(lanes: Lane[], originOf: (lane: Lane) => number, widthPx: number): Scale {
  let [fromMs, busyMs, askedMs] = [lanes.length > 0 ? Infinity : 0, 0, 0];
  for (const lane of lanes) {
    const origin = originOf(lane);
    for (const { at, endedAt = at, appliedAt = at, retryAfterMs = 0 } of lane.entries) {
      fromMs = Math.min(fromMs, at - origin);
      busyMs = Math.max(busyMs, endedAt - origin, appliedAt - origin);
      askedMs = Math.max(askedMs, endedAt + retryAfterMs - origin);
    }
  }
  const toMs = Math.max(fromMs + 10, busyMs, Math.min(askedMs, busyMs + Math.max(busyMs - fromMs, 2000)));
  const roomPx = Math.max(1, widthPx - LEFT_PX - RIGHT_PX);
  const stepMs = roundStep(((toMs - fromMs) * TICK_SPACING_PX) / roomPx);
  const ticks: Scale["ticks"] = [];
  for (let ms = Math.ceil(fromMs / stepMs) * stepMs; ms <= toMs; ms += stepMs) {
    ticks.push({ ms, label: ms === 0 ? "0" : toMs < 1000 ? `${ms} ms` : `${ms / 1000} s` });
  }
  return { widthPx, ticks, x: (ms) => LEFT_PX + ((ms - fromMs) / (toMs - fromMs)) * roomPx };
}

function roundStep(leastMs: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(leastMs)));
  return power * ([1, 2, 5].find((factor) => power * factor >= leastMs * 0.8) ?? 10);
}
