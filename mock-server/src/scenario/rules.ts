import type { Api, Operation } from "@evenkeel/spec/table";
import type { MockRequest } from "../engine/backend.js";
import type { Fault } from "./fault.js";
import { compileMatch } from "./match.js";
import type { Rule, Scenario } from "./scenario.js";

export interface Firing {
  fault: Fault;
  /** Such as `faults[1]`. */
  rule: string;
  /** The fault's delay, drawn from its range. */
  delayMs: number;
}

export type Rules = (request: MockRequest, operation: Operation | undefined, now: number) => Firing | undefined;

/** Sets a scenario's rules going. Each has a random stream of its own, so adding one leaves those above it alone. */
export function startRules({ faults = [], seed = 0 }: Scenario, api: Api | undefined, startedAt: number): Rules {
  const rules = faults.map((rule, index) => {
    const random = seededRandom(seed, index);
    return {
      name: `faults[${index}]`,
      matches: compileMatch(rule.match, api),
      random,
      next: trigger(rule, random, startedAt),
    };
  });
  return (request, operation, now) => {
    for (const { name, matches, random, next } of rules) {
      const fault = matches(request, operation) ? next(now) : undefined;
      if (!fault) continue;
      const { delayMs = 0 } = fault;
      const drawnMs = Array.isArray(delayMs) ? Math.round(delayMs[0] + random() * (delayMs[1] - delayMs[0])) : delayMs;
      return { fault, rule: name, delayMs: drawnMs };
    }
    return undefined;
  };
}

function trigger(rule: Rule, random: () => number, startedAt: number): (now: number) => Fault | undefined {
  const { between, periodMs = Infinity, every = 1, probability, sequence } = rule;
  let origin = rule.since === "first-request" ? undefined : startedAt;
  let seen = 0;
  let steps = 0;
  return (now) => {
    origin ??= now;
    const elapsedMs = (now - origin) % periodMs;
    if (between && (elapsedMs < between[0] || elapsedMs >= between[1])) return undefined;
    if (++seen % every !== 0) return undefined;
    if (probability !== undefined && random() >= probability) return undefined;
    const step = sequence ? sequence[steps++] : rule.fault;
    return step === "pass" ? undefined : step;
  };
}

/** A Weyl sequence through a 32-bit mixer. */
function seededRandom(seed: number, stream: number): () => number {
  let state = mix(mix(seed ^ Math.floor(seed / 2 ** 32)) + stream + 1);
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    return mix(state) / 2 ** 32;
  };
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}
