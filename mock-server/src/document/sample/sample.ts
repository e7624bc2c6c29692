import type { Api } from "@evenkeel/spec/table";
import { isObject, type JsonObject, listOf } from "../json.js";
import { checkFor } from "../schema/check.js";
import { partsOf, typeOfValue } from "../schema/parts.js";
import { allowedTypes, type Choice, openChoice } from "./choices.js";
import { sampleArray, sampleObject } from "./containers.js";
import { sampleNumber } from "./number.js";
import type { Random } from "./random.js";
import { sampleText } from "./text.js";

export interface SampleOptions {
  /** A value to start from: what is valid in it stays, and the rest is made up. */
  draft?: unknown;
  /** Ignore the schemas' own examples and defaults, so that values differ. */
  fresh?: boolean;
  /** The name of the field, which suggests what text suits it. */
  name?: string;
}

/** Where in the whole a value is being made. */
export interface Spot {
  name: string;
  draft: unknown;
  /** The schemas of the objects and arrays around it, by which circles are seen. */
  enclosing: JsonObject[];
  depth: number;
  /** Leave out all that is optional. */
  lean: boolean;
  fresh: boolean;
}

export interface Sampler {
  api: Api;
  random: Random;
  /** Makes a value that satisfies all of `schemas`, if it can. */
  make(schemas: unknown[], spot: Spot): unknown;
}

// A schema that no finite value satisfies must still get an answer soon.
const stepsBeforeLean = 5_000;
const maxSteps = 50_000;
const maxDepth = 50;

/** A plausible value for a response. Only a schema that contradicts itself, or is very odd, gets an invalid one. */
export function sample(api: Api, schema: unknown, random: Random, options: SampleOptions = {}): unknown {
  const check = checkFor(api, "generated");
  const sampler: Sampler = { api, random, make };
  let steps = 0;

  function make(schemas: unknown[], given: Spot, made: unknown[] = []): unknown {
    const isValid = (value: unknown) => schemas.every((one) => check(one, value).length === 0);
    if (given.draft !== undefined && isValid(given.draft)) return given.draft;
    if (given.draft === undefined && ++steps > maxSteps) return null;
    if (given.depth > maxDepth && given.draft === undefined) return null;
    const spot = steps > stepsBeforeLean ? { ...given, lean: true } : given;
    const parts = partsOf(api, { allOf: schemas }).slice(1);

    if (!spot.fresh && typeof spot.draft !== "object") {
      const example = parts.flatMap(examplesOf).find(isValid);
      if (example !== undefined) return example;
    }
    const listed = parts
      .map((part) => ("const" in part ? [part.const] : listOf(part.enum)))
      .find((list) => list.length > 0);
    if (listed) {
      const start = spot.fresh ? random.between(0, listed.length - 1) : 0;
      const values = [...listed.slice(start), ...listed.slice(0, start)];
      return values.find((value) => value !== null && isValid(value)) ?? (listed.includes(null) ? null : values[0]);
    }

    const choice = openChoice(api, parts, made, spot.enclosing);
    if (!choice && !parts.some(isHardToAim)) return byType(parts, spot);
    let first: unknown;
    for (const [added, change] of attemptsAt(choice)) {
      const again = { ...spot, ...change };
      const value = choice ? make([...schemas, ...added], again, [...made, choice.source]) : byType(parts, again);
      if (isValid(value)) return value;
      first ??= value;
      if (++steps > maxSteps) break;
    }
    return first ?? null;
  }

  function byType(parts: JsonObject[], spot: Spot): unknown {
    const types = allowedTypes(parts);
    const isCircle = parts.some((part) => spot.enclosing.includes(part));
    if (types.includes("null") && isCircle && spot.draft === undefined) return null;
    const drafted = types.find((type) => type === typeOfValue(spot.draft));
    switch (drafted ?? types.find((type) => type !== "null") ?? types[0] ?? (spot.name ? "string" : "object")) {
      case "object":
        return sampleObject(sampler, parts, spot);
      case "array":
        return sampleArray(sampler, parts, spot);
      case "integer":
        return sampleNumber(parts, true, random);
      case "number":
        return sampleNumber(parts, false, random);
      case "boolean":
        // A reply that always promises more would keep a client paging for ever.
        return !/more|next|truncated/i.test(spot.name) && random.pick([true, false]);
      case "null":
        return null;
      default:
        return sampleText(parts, spot.name, random);
    }
  }

  const { draft, fresh = false, name = "" } = options;
  return make([schema], { name, draft, fresh, enclosing: [], depth: 0, lean: false });
}

/** Each option in full, then with only what it requires, then with other values. */
function* attemptsAt(choice: Choice | undefined): Generator<[added: unknown[], change: Partial<Spot>]> {
  const afresh = { fresh: true, draft: undefined };
  for (const change of [{}, { lean: true }, { ...afresh, lean: true }, afresh]) {
    for (const option of choice?.options ?? [[]]) yield [option, change];
  }
  for (const option of choice?.exclusive?.() ?? []) yield [option, {}];
}

export function examplesOf(part: JsonObject): unknown[] {
  return [...listOf(part.examples), part.example, part.default].filter((value) => value !== undefined);
}

function isHardToAim(part: JsonObject): boolean {
  return isObject(part.not) || isObject(part.dependentSchemas) || part.maxContains !== undefined;
}
