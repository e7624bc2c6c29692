// Only a bare import reaches the .d.ts, where the declaration below needs it.
import "vitest";
import type { Journal } from "@evenkeel/mock-server";
import { expect } from "vitest";
import { type JudgeOptions, judge } from "../invariants/judge.js";
import { terminalReport } from "../report/terminal.js";

declare module "vitest" {
  interface Assertion<T> {
    /** Judges a journal, a mock or one of its scopes. It fails on a violation, and where no fault fired. */
    toConform(options?: JudgeOptions): void;
  }
}

expect.extend({
  toConform(received: Journal | { journal(): Journal }, options?: JudgeOptions) {
    const isMock = typeof (received as { journal?: unknown } | undefined)?.journal === "function";
    const verdict = judge(isMock ? (received as { journal(): Journal }).journal() : (received as Journal), options);
    const isViolated = verdict.invariants.some(({ status }) => status === "violated");
    return {
      // A run that tested nothing proves neither claim, so it fails under `.not` too.
      pass: this.isNot ? !isViolated : verdict.ok,
      message: () => `Expected ${this.isNot ? "a violation" : "the client to conform"}.\n\n${terminalReport(verdict)}`,
    };
  },
});
