import type { InvariantName, Policy } from "@evenkeel/conformance";
import type { Command } from "commander";
import { wholeNumber } from "./arguments.js";

export interface PolicyFlags extends Partial<Pick<Policy, "maxAttempts" | "toleranceMs" | "allowNoFault">> {
  policy?: string;
  only?: InvariantName[];
  skip?: InvariantName[];
}

const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((name) => name.trim()),
];

export const withPolicyOptions = (command: Command): Command =>
  command
    .option("--policy <file>", "YAML or JSON with any key of the policy; the flags below override it")
    .option("--max-attempts <number>", "the most attempts of one call (default: 6)", wholeNumber(1))
    .option("--tolerance-ms <number>", "how early a retry may be (default: 50)", wholeNumber(0))
    .option("--only <invariants>", "count these alone, separated by commas", names)
    .option("--skip <invariants>", "count all but these", names)
    .option("--allow-no-fault", "pass a run in which no fault fired");

/** Only what the user gave, checked, since each command has its own defaults. */
export async function readPolicy(flags: PolicyFlags): Promise<Partial<Policy>> {
  const { policy: file, maxAttempts, toleranceMs, allowNoFault, only, skip } = flags;
  const { resolvePolicy } = await import("@evenkeel/conformance/check");
  const written = (
    file === undefined ? {} : await (await import("@evenkeel/spec/input")).readData(file)
  ) as Partial<Policy>;
  const counted = resolvePolicy(written).invariants;
  const skipped = skip ? resolvePolicy({ invariants: skip }).invariants : [];
  const invariants = (only ?? skip) && (only ?? counted).filter((name) => !skipped.includes(name));
  const overrides = Object.entries({ maxAttempts, toleranceMs, allowNoFault, invariants });
  const given = { ...written, ...Object.fromEntries(overrides.filter(([, value]) => value !== undefined)) };
  resolvePolicy(given);
  return given;
}
