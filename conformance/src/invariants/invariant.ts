import type { Run } from "./reading/run.js";
import type { Violation } from "./verdict.js";

/** One occasion on which an invariant was at stake. `unclear`: it looks wrong, but a right client could look the same. */
export type Finding = "held" | "unclear" | Violation;

export interface Invariant {
  /** What it asks, to follow "The client". */
  description: string;
  /** Only the client's own account of its calls can show a violation. */
  needsRecords?: true;
  check(run: Run): Iterable<Finding>;
}
