import type { DeclaredResponse, Operation } from "@evenkeel/spec/table";
import { covers, essenceOf, isJsonType } from "../media-type.js";

/** The exact code, then its range, then the default. */
export function responseFor({ responses }: Operation, status: number): DeclaredResponse | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default;
}

/** A real status for each declared response, the usual one first. */
export function statusesOf({ responses }: Operation): number[] {
  const statuses = Object.keys(responses)
    .map((key) => Number(key.replace(/xx/i, "00")))
    .filter((status) => status >= 200);
  statuses.sort((a, b) => a - b);
  // `default` is the success where no other is declared, and else an error.
  if ((statuses[0] ?? 400) >= 400) return statuses.length > 0 && !responses.default ? statuses : [200, ...statuses];
  return responses.default ? [...statuses, 500] : statuses;
}

/** The declared type that a client takes most gladly, JSON first among equals. Undefined where it takes none. */
export function negotiate(declared: string[], accept = "*/*"): string | undefined {
  const jsonFirst = declared.toSorted((a, b) => jsonRank(a) - jsonRank(b));
  if (accept === "*/*" || accept.trim() === "") return jsonFirst[0];
  const ranges = accept
    .split(",", 50)
    .map((range) => ({ essence: essenceOf(range), weight: Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1) }))
    .sort((a, b) => b.weight - a.weight || Number(a.essence.includes("*")) - Number(b.essence.includes("*")));
  const open = jsonFirst.filter(
    (type) => !ranges.some(({ essence, weight }) => weight === 0 && essence === essenceOf(type)),
  );
  for (const { essence } of ranges.filter(({ weight }) => weight > 0)) {
    const type =
      open.find((one) => covers(essence, essenceOf(one)) || covers(essenceOf(one), essence)) ??
      // GitHub's clients ask for `application/vnd.github+json`, which its document calls `application/json`.
      open.find((one) => isJsonType(essence) && isJsonType(essenceOf(one)));
    if (type) return type;
  }
  return undefined;
}

function jsonRank(type: string): number {
  const essence = essenceOf(type);
  return essence === "application/json" ? 0 : isJsonType(essence) ? 1 : 2;
}
