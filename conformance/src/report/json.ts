import type { Reportable } from "./report.js";

/** Goes up when a key changes its meaning or goes away. */
const VERSION = 1;

/** The whole result, with whatever it holds beyond the verdict. */
export const jsonReport = (verdict: Reportable): string =>
  `${JSON.stringify({ version: VERSION, ...verdict }, null, 2)}\n`;
