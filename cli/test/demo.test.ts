import { expect, test } from "vitest";
import { evenkeel } from "../../test/support/command.js";

test("the demo tells both sides of six kinds of trouble, and passes", async () => {
  const { code, stdout, stderr } = await evenkeel(["demo", "--json", "-"]);

  const story = [
    "answers 429, asks for a wait of 1.00 s",
    "as the server asked",
    "answers 503",
    "backing off",
    "gives the attempt up",
    "stores the write, cuts the connection",
    "finds its write",
    "answers 409",
    "redo its change",
    "answers 422",
    'validation error, applied: "no"',
  ];
  expect(stderr).toMatch(new RegExp(story.join(".*"), "s"));
  const { ok, invariants } = JSON.parse(stdout);
  const held = invariants.filter(({ status }) => status === "held").map(({ name }) => name);
  expect(held).toEqual(expect.arrayContaining(["retry-after", "no-duplicate-write", "no-lost-update"]));
  expect({ ok, code }).toEqual({ ok: true, code: 0 });
});
