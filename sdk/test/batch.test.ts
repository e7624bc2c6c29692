import { createVirtualClock } from "@evenkeel/conformance";
import { createBatcher } from "@evenkeel/sdk/batch";
import { expect, test } from "vitest";

function setUp({ answer = (items) => items.map((item) => item * 2), ...options } = {}) {
  const clock = createVirtualClock(0);
  const sent = [];
  async function send(items) {
    sent.push([clock.now(), ...items]);
    await new Promise((resolve) => clock.after(5, resolve));
    return answer(items);
  }
  const batcher = createBatcher({ send, clock, maxSize: 3, maxWaitMs: 100, ...options });
  const add = (item, own) => batcher.add(item, own).catch((error) => error);
  return { batcher, clock, sent, add, all: (items) => clock.run(Promise.all(items.map((item) => add(item)))) };
}

test("a full batch leaves at once, and the rest after the first one's wait", async () => {
  const { clock, sent, add } = setUp();
  const results = [1, 2, 3, 4].map((item) => add(item));
  await clock.advance(60);
  expect(await clock.run(Promise.all([...results, add(5)]))).toEqual([2, 4, 6, 8, 10]);
  expect(sent).toEqual([
    [0, 1, 2, 3],
    [100, 4, 5],
  ]);
  expect(clock.pending()).toBe(0);
});

test("an item's error is its own, and a batch's error is that batch's alone", async () => {
  const [own, whole] = [new Error("own"), new Error("whole")];
  const answer = ([first]) => (first === 1 ? ["a", own, "c"] : Promise.reject(whole));
  expect(await setUp({ answer }).all([1, 2, 3, 4, 5])).toEqual(["a", own, "c", whole, whole]);
});

test.each([[["only one"]], [undefined]])("results that cannot be matched leave each item in doubt", async (results) => {
  const errors = await setUp({ answer: () => results }).all([1, 2]);
  expect(errors).toMatchObject(Array(2).fill({ kind: "invalid_response", applied: "unknown" }));
});

test("an abort takes a waiting item out, and cannot recall one that has left", async () => {
  const { batcher, clock, sent, add } = setUp();
  const [early, late] = [new AbortController(), new AbortController()];
  const results = [
    add(1, { signal: early.signal }),
    add(2, { signal: late.signal }),
    add(3, { signal: AbortSignal.abort() }),
  ];
  early.abort();
  results.push(add(4));
  const flushed = batcher.flush();
  late.abort();
  await clock.run(flushed);
  expect([sent, clock.now()]).toEqual([[[0, 2, 4]], 5]);
  const aborted = (applied) => ({ kind: "aborted", applied });
  expect(await Promise.all(results)).toMatchObject([aborted("no"), aborted("unknown"), aborted("no"), 8]);
});

test("past maxQueue an item is refused, until there is room again", async () => {
  const { all } = setUp({ maxQueue: 4 });
  expect(await all([1, 2, 3, 4, 5])).toMatchObject([2, 4, 6, 8, { kind: "queue_full", applied: "no" }]);
  expect(await all([6])).toEqual([12]);
});

test("bad options name their cause", () => {
  expect(() => createBatcher({})).toThrow(/send must be a function/);
  expect(() => setUp({ maxSize: 0 })).toThrow(/maxSize must be a whole number/);
  expect(() => setUp({ maxWaitMs: Infinity })).toThrow(/maxWaitMs/);
});
