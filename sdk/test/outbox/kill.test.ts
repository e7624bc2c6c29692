import { expect, test } from "vitest";
import { killRun } from "./kill-run.mjs";
import { describeStores } from "./support.js";

describeStores((newPlace) => {
  test("with reconcile, each create is stored exactly once though the worker is killed", async () => {
    const run = await killRun({ place: newPlace(), creates: 60, kills: 2, reconciles: true });
    expect(run).toMatchObject({ killed: 2, completed: 60, storedOnce: 60 });
    expect(run.interrupted).toBeGreaterThan(0);
    expect(run.reconciled).toBeGreaterThan(0);
  });

  test("without it, none is stored twice and each doubtful one is unknown", async () => {
    const run = await killRun({ place: newPlace(), creates: 40, kills: 1, reconciles: false });
    expect(run).toMatchObject({ killed: 1, storedTwice: 0, untruthful: 0, unknown: 40 - run.completed });
    expect(run.interrupted).toBeGreaterThan(0);
  });
});
