import type { Journal } from "@evenkeel/mock-server";
import type { Policy } from "../invariants/policy.js";

export interface HtmlOptions {
  title?: string;
  /** What was run, by label: the command, the scenario, the seed. */
  facts?: Record<string, string | number | undefined>;
  /** What the timeline draws. Where there are several, each has a heading. */
  journals?: readonly (Journal & { label?: string })[];
  /** The policy that it was judged by, which also sorts requests into calls. */
  policy?: Partial<Policy>;
}
