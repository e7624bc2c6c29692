import { createVirtualClock } from "@evenkeel/conformance";
import { expect, test } from "vitest";

test("timers fire by time, then in the order set, and a cancelled one never does", async () => {
  const clock = createVirtualClock(0);
  const fired = [];
  for (const [name, delayMs] of [
    ["c", 20],
    ["a", 10],
    ["b", 10],
    ["late", 31],
  ]) {
    clock.after(delayMs, () => fired.push(`${name}@${clock.now()}`));
  }
  clock.after(15, () => fired.push("cancelled"))();
  await clock.advance(30);
  expect(fired).toEqual(["a@10", "b@10", "c@20"]);
  expect([clock.now(), clock.pending()]).toEqual([30, 1]);
});

test("run stops at the moment that the work settles", async () => {
  const clock = createVirtualClock(0);
  clock.after(7_200_000, () => {});
  expect(await clock.run(new Promise((resolve) => clock.after(3_600_000, () => resolve("done"))))).toBe("done");
  expect(clock.now()).toBe(3_600_000);
});
