import type { Command } from "commander";
import { prepareReports, type ReportFlags, withReportOptions } from "../../reports.js";

const HELP = `
Examples:
  evenkeel demo
  evenkeel demo --html demo.html      the same run as a page`;

export function define(command: Command): void {
  withReportOptions(command)
    .summary("watch the whole loop on the Celigo twin")
    .description("Drives the SDK through six kinds of trouble on a real port, and judges it from the server's side.")
    .addHelpText("after", HELP)
    .action(async (flags: ReportFlags) => {
      const reports = prepareReports(flags);
      const { perform } = await import("./perform.js");
      const { verdict, journal } = await perform(reports.takesStdout ? console.error : console.log);
      await reports.publish(verdict, { title: "evenkeel demo", journals: [journal] });
    });
}
