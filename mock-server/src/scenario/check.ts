import { type Api, InputError } from "@evenkeel/spec/table";
import type { Fault } from "./fault.js";
import { whyUnmatchable } from "./match.js";
import { presetNamed } from "./presets.js";
import type { Limit, Match, Rule, Scenario } from "./scenario.js";
import { scenarioShape } from "./schema.js";
import { type Misfit, misfits } from "./shape.js";

const MAX_SHOWN = 10;

/** A private copy of a scenario or a preset. Throws an `InputError` that names each wrong place. */
export function checkScenario(input: unknown, api: Api | undefined, source = "The scenario"): Scenario {
  const value = typeof input === "string" ? presetNamed(input) : input;
  const wrongShapes = misfits(value, scenarioShape);
  const found = wrongShapes.length > 0 ? wrongShapes : contradictions(value as Scenario, api);
  if (found.length > 0) {
    const lines = found.slice(0, MAX_SHOWN).map(({ place, message }) => `${place || "it"} ${message}`);
    if (found.length > MAX_SHOWN) lines.push("and more.");
    throw new InputError(`${source} is refused:${lines.length > 1 ? "\n  " : " "}${lines.join("\n  ")}`);
  }
  try {
    return JSON.parse(JSON.stringify(value)) as Scenario;
  } catch {
    throw new InputError(`${source} is refused: a body or its data is circular, too deep or not JSON.`);
  }
}

function contradictions({ limits = [], faults = [] }: Scenario, api: Api | undefined): Misfit[] {
  const found = limits.flatMap((limit, index) => limitMisfits(limit, `limits[${index}].`, api));
  // Each wrong match costs a search for the nearest operation, so it stops at as many as are shown.
  for (const [index, rule] of faults.entries()) {
    if (found.length <= MAX_SHOWN) found.push(...ruleMisfits(rule, `faults[${index}]`, api).slice(0, MAX_SHOWN + 1));
  }
  return found;
}

const when = (wrong: unknown, place: string, message: string): Misfit[] => (wrong ? [{ place, message }] : []);
const isBackwards = (span: unknown): boolean => Array.isArray(span) && span[0] > span[1];

function matchMisfits(match: Match | undefined, place: string, api: Api | undefined): Misfit[] {
  return [match ?? []].flat().flatMap((pattern, index) => {
    const message = whyUnmatchable(pattern, api);
    return message ? [{ place: Array.isArray(match) ? `${place}[${index}]` : place, message }] : [];
  });
}

export function limitMisfits(limit: Limit, prefix: string, api: Api | undefined): Misfit[] {
  const refills = limit.type === "bucket" || limit.type === "leaky";
  const costs = typeof limit.cost === "object" ? limit.cost : {};
  const dearest =
    typeof limit.cost === "number" ? limit.cost : Object.values(costs).reduce((a, b) => Math.max(a, b), 0);
  return [
    ...matchMisfits(limit.match, `${prefix}match`, api),
    ...Object.keys(costs).flatMap((pattern) => matchMisfits(pattern, `${prefix}cost`, api)),
    ...when(!refills && !Number.isInteger(limit.limit), `${prefix}limit`, "must be a whole number for this type."),
    ...when(!refills && limit.burst !== undefined, `${prefix}burst`, "is only for the types bucket and leaky."),
    ...when(limit.type !== "points" && limit.cost !== undefined, `${prefix}cost`, "is only for the type points."),
    ...when(dearest > limit.limit, `${prefix}cost`, "is above the limit, so no such call could ever pass."),
  ];
}

function ruleMisfits(rule: Rule, place: string, api: Api | undefined): Misfit[] {
  const { fault, sequence, between } = rule;
  return [
    ...matchMisfits(rule.match, `${place}.match`, api),
    ...when(!fault === !sequence, place, 'needs either "fault" or "sequence", and not both.'),
    ...when(isBackwards(between), `${place}.between`, "ends before it begins."),
    ...when(!between && rule.since, `${place}.since`, 'needs "between".'),
    ...when(!between && rule.periodMs, `${place}.periodMs`, 'needs "between".'),
    ...(fault ? faultMisfits(fault, `${place}.fault`) : []),
    ...(sequence ?? []).flatMap((step, at) => (step === "pass" ? [] : faultMisfits(step, `${place}.sequence[${at}]`))),
  ];
}

function faultMisfits(fault: Fault, place: string): Misfit[] {
  const { when: timing, lateMs, ...effects } = fault;
  const isEmpty = Object.values(effects).every((effect) => effect === undefined);
  const replacesReply = fault.status !== undefined || fault.network !== undefined;
  return [
    ...when(isEmpty, place, 'does nothing. Give it "status", "network", "delayMs" or "conflict".'),
    ...when(isBackwards(fault.delayMs), `${place}.delayMs`, "has its minimum above its maximum."),
    ...when(timing === "late" && !replacesReply, `${place}.when`, 'is "late", which needs "status" or "network".'),
    ...when(timing !== "late" && lateMs !== undefined, `${place}.lateMs`, 'needs "when: late".'),
  ];
}
