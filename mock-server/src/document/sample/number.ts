import type { JsonObject } from "../json.js";
import type { Random } from "./random.js";

const numbersAt = (parts: JsonObject[], keyword: string) =>
  parts.map((part) => part[keyword]).filter((value) => typeof value === "number");

/** The tightest bounds on a length or a count. */
export function boundsOf(parts: JsonObject[], min: string, max: string): [number, number] {
  return [Math.max(0, ...numbersAt(parts, min)), Math.min(...numbersAt(parts, max))];
}

/** A modest number, as near to 1…1000 as the bounds allow. */
export function sampleNumber(parts: JsonObject[], whole: boolean, random: Random): number {
  const [above, below] = [numbersAt(parts, "exclusiveMinimum"), numbersAt(parts, "exclusiveMaximum")];
  const min = Math.max(...numbersAt(parts, "minimum"), ...above);
  const max = Math.min(...numbersAt(parts, "maximum"), ...below);
  const factors = numbersAt(parts, "multipleOf");
  const step = factors.reduce((product, factor) => product * factor, 1);
  const strides = factors.length > 0 ? [step] : whole ? [1] : [0.25, (max - min) / 4];

  for (const stride of strides.filter((size) => size > 0)) {
    const at = (index: number) =>
      Number.isInteger(stride) ? index * stride : Number((index * stride).toPrecision(12));
    const low = Math.ceil(min / stride) + Number(above.includes(at(Math.ceil(min / stride))));
    const high = Math.floor(max / stride) - Number(below.includes(at(Math.floor(max / stride))));
    if (low > high) continue;
    const from = Math.max(low, high > 1 ? 1 : high - 1000);
    const draws = Array.from({ length: 20 }, () => at(random.between(from, Math.min(high, from + 999))));
    // Prefer a multiple that divides exactly in binary, as not every validator allows for rounding.
    const exact = draws.find((value) => Number.isInteger(value / stride) && (!whole || Number.isInteger(value)));
    return exact ?? Math.ceil(draws[0] as number);
  }
  return Number.isFinite(min) ? min : 0;
}
