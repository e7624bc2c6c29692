import type { Fault, Limit, Rule } from "@evenkeel/mock-server";
import fc, { type Arbitrary } from "fast-check";
import { type PlannedCall, type Schedule, VIRTUAL_START } from "./schedule.js";

export interface Range {
  /** On real sockets every wait is real, so they are short, and the clocks are left alone. */
  virtual: boolean;
  /** Otherwise limits speak only `x-ratelimit-*`, since a client need not know every vendor's headers. */
  everyDialect: boolean;
}

// The first choice of each list is the simplest: it is what a failure shrinks to.

const weighted = <T>(...choices: [number, Arbitrary<T>][]): Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const upTo = (max: number, min = 0): Arbitrary<number> => fc.integer({ min, max });

const listOf = <T>(item: Arbitrary<T>, minLength: number, maxLength: number): Arbitrary<T[]> =>
  fc.array(item, { minLength, maxLength, size: "max" });

const record = <T>(model: { [Key in keyof T]: Arbitrary<T[Key]> }): Arbitrary<T> =>
  fc.record<T>(model, { noNullPrototype: true }) as Arbitrary<T>;

/** A late write lands this soon, so a client that waits longer before it looks will see it. */
export const LATEST_WRITE_MS = 300;

const NETWORK = ["reset", "hang", "truncate", "stall", "garbage"] as const;
const COMMON_DIALECTS: Limit["headers"][] = ["x-ratelimit", undefined, "x-ratelimit-delta"];
// Not Discord's: its buckets are per route, so no client can know that these limits cover every route.
const OTHER_DIALECTS: Limit["headers"][] = [
  undefined,
  "github",
  "ietf",
  "ietf-draft-7",
  "ietf-draft-6",
  "openai",
  "shopify",
];

const atEachMoment = (faults: Fault[]): Fault[] => [
  ...faults,
  ...faults.map((fault): Fault => ({ ...fault, when: "after" })),
  ...faults.map((fault): Fault => ({ ...fault, when: "late", lateMs: LATEST_WRITE_MS })),
];

function faults(virtual: boolean): Arbitrary<Fault> {
  const date = upTo(20, 1).map((seconds) => new Date(VIRTUAL_START + seconds * 1000).toUTCString());
  const wait: Arbitrary<number | string> = virtual
    ? weighted<number | string>([8, fc.constantFrom(1, 2, 5, 0, 1.5)], [2, date], [1, fc.constantFrom(45, 150, "soon")])
    : fc.constant(1);
  const delays: Fault[] = [
    { delayMs: 50 },
    { delayMs: [10, 900] },
    { delayMs: 1500, when: "after" },
    { delayMs: 1500 },
  ];
  return weighted<Fault>(
    [5, fc.constantFrom(...atEachMoment([503, 500, 502, 504].map((status) => ({ status }))))],
    [5, wait.map((retryAfter) => ({ status: 429, retryAfter }))],
    [5, fc.constantFrom(...atEachMoment(NETWORK.map((network) => ({ network }))))],
    [1, wait.map((retryAfter) => ({ status: 503, retryAfter }))],
    [2, fc.constantFrom(...[422, 400, 401, 403, 404, 408, 429, 501].map((status) => ({ status })))],
    [2, fc.constantFrom(...delays)],
  );
}

function calls(virtual: boolean): Arbitrary<PlannedCall> {
  const fault = faults(virtual);
  const streak = fc.tuple(fault, upTo(13, 1)).map(([one, length]) => Array.from({ length }, () => one));
  const call = record({
    kind: fc.constantFrom("read", "create", "guarded-create", "replace", "update", "delete"),
    atMs: weighted([1, fc.constant(0)], [1, upTo(virtual ? 3000 : 1200)]),
    abortAfterMs: weighted<number | undefined>([9, fc.constant(undefined)], [1, upTo(virtual ? 4000 : 1500)]),
    faults: weighted([8, listOf(fault, 0, 3)], [1, streak]),
    rivalAt: weighted([1, fc.constant(-1)], [1, upTo(2)]),
  });
  return call.map(({ rivalAt, faults, ...planned }) => ({
    ...planned,
    faults: planned.kind === "update" && rivalAt >= 0 ? faults.toSpliced(rivalAt, 0, { conflict: true }) : faults,
  }));
}

function limits({ virtual, everyDialect }: Range): Arbitrary<Limit> {
  return record({
    type: fc.constantFrom("window", "bucket", "leaky", "sliding", "points", "concurrent"),
    limit: upTo(4, 1),
    intervalMs: virtual ? fc.constantFrom(1000, 250, 5000) : fc.constant(1000),
    burst: upTo(5, 1),
    headers: fc.constantFrom(...COMMON_DIALECTS, ...(everyDialect ? OTHER_DIALECTS : [])),
  }).map(({ intervalMs, burst, headers, ...limit }) => ({
    ...limit,
    ...(headers && { headers }),
    // GitHub's name for the quota that covers every route.
    ...(headers === "github" && { name: "core" }),
    ...(limit.type !== "concurrent" && { intervalMs }),
    ...(limit.type === "bucket" && { burst }),
  }));
}

/**
 * Where two dialects share a header, a reply shows only one quota. If that one has a name, the client cannot know that
 * the other covers the same route, so a limit whose dialect names it is the only one of its family.
 */
function withoutHiddenQuotas(limits: Limit[]): Limit[] {
  const named = limits.find(({ headers }) => headers === "github" || headers === "ietf");
  const family = named?.headers === "github" ? /^(github|x-ratelimit)/ : /^ietf-/;
  return named ? limits.filter((limit) => limit === named || !family.test(limit.headers ?? "")) : limits;
}

function weather(virtual: boolean): Arbitrary<Rule> {
  const trigger = fc.oneof(
    upTo(4, 2).map((every) => ({ every })),
    fc.constantFrom(0.2, 0.5).map((probability) => ({ probability })),
    fc
      .tuple(upTo(2000), upTo(5000, 1))
      .map(([from, length]) => ({ between: [from, from + length] as [number, number] })),
  );
  return fc.tuple(trigger, faults(virtual)).map(([when, fault]) => ({ ...when, fault }));
}

export function schedules(range: Range): Arbitrary<Schedule> {
  const { virtual } = range;
  const call = calls(virtual);
  const herd = fc.tuple(call, upTo(8, 1)).map(([one, length]) => Array.from({ length }, () => one));
  const sometimes = <T>(item: Arbitrary<T>, most: number): Arbitrary<T[]> =>
    weighted<T[]>([6, fc.constant([])], [2, listOf(item, 1, 1)], [1, listOf(item, 1, most)]);
  return record<Schedule>({
    seed: fc.noShrink(upTo(999_999)),
    api: fc.constantFrom("celigo", "shops"),
    calls: virtual
      ? weighted(
          [120, listOf(call, 1, 2)],
          [24, listOf(call, 1, 4)],
          [6, herd],
          [4, listOf(call, 1, 8)],
          [1, listOf(call, 1, 30)],
        )
      : weighted([15, listOf(call, 1, 3)], [15, listOf(call, 1, 8)], [2, herd]),
    weather: sometimes(weather(virtual), 2),
    limits: sometimes(limits(range), 2).map(withoutHiddenQuotas),
    limitsTold: fc.constantFrom(false, false, true),
    skewMs: virtual ? fc.constantFrom(0, 0, 40_000, -40_000, 3_600_000, -700) : fc.constant(0),
    latencyMs: virtual ? fc.constantFrom(0, 0, 5, 80) : fc.constant(0),
    attemptMs: virtual ? fc.constantFrom(1000, 30_000) : fc.constant(1000),
    totalMs: virtual ? fc.constantFrom(120_000, 120_000, 600_000, 8000, 1500) : fc.constant(5000),
  });
}
