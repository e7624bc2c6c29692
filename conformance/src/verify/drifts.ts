import { checkReply, type ReceivedReply } from "@evenkeel/mock-server/contract";
import type { Api, Operation } from "@evenkeel/spec/table";
import { nameOf } from "./selection.js";
import type { Aspect, AspectResult, Drift, OperationResult } from "./types.js";

const descriptions: Record<Aspect, string> = {
  status: "answers with a declared status, and does not fail",
  headers: "sends the declared headers and media type",
  body: "sends bodies that fit their schemas",
  "error-shape": "sends errors that fit their schemas",
};
const remedy = "Correct the server, or the document if the change was meant.";

/** Holds replies against the document, and counts how often each aspect was put to the test. */
export function createInspector(api: Api) {
  const passes = new Map<Aspect, number>();

  return {
    /** `mayRefuse` excuses an undeclared status: the refusal was of our own making. */
    inspect(operation: Operation, reply: ReceivedReply, mayRefuse: boolean): Drift[] {
      const { status } = reply;
      const found = checkReply(api, operation, reply);
      if (mayRefuse && found.status.length > 0) return [];

      const parts: [Aspect, typeof found.body][] = [
        ["status", failureIn(operation, status) ?? found.status],
        ["headers", found.headers],
        [status < 400 ? "body" : "error-shape", found.body],
      ];
      const drifts = new Map<string, Drift>();
      for (const [aspect, problems] of parts) {
        if (problems?.length === 0) passes.set(aspect, (passes.get(aspect) ?? 0) + 1);
        for (const problem of problems ?? []) {
          // The same fault in every item of a list is one drift.
          const field = problem.field?.replace(/(?<=^|\.)\d+(?=\.|$)/g, "*");
          const detail = problem.message.replace(problem.field ?? "", () => field ?? "");
          const message = `${nameOf(operation)} answered ${status}: ${detail}`;
          drifts.set(message, { aspect, operation: nameOf(operation), status, field, message, remedy });
        }
      }
      return [...drifts.values()];
    },

    summarize(operations: OperationResult[]): AspectResult[] {
      const drifts = operations.flatMap((result) => result.drifts);
      const untried = operations.filter(({ outcome }) => outcome === "not-tried").length;
      return (Object.entries(descriptions) as [Aspect, string][]).map(([name, description]) => {
        const own = drifts.filter(({ aspect }) => aspect === name);
        const count = (passes.get(name) ?? 0) + own.length;
        const status = own.length > 0 ? "violated" : count > 0 ? "held" : "not-exercised";
        return {
          name,
          description,
          status,
          exercised: count,
          violations: own.slice(0, 100),
          violationCount: own.length,
          ...(untried > 0 &&
            name === "status" && { note: `${untried} of ${operations.length} reads could not be tried.` }),
        };
      });
    },
  };
}

/** A `default` response covers every status, and still excuses neither of these. */
function failureIn({ path, responses }: Operation, status: number): { code: string; message: string }[] | undefined {
  if (status >= 500) return [{ code: "failed", message: "The server failed." }];
  const isGone = (status === 405 || (status === 404 && !path.includes("{"))) && !responses[status];
  return isGone ? [{ code: "missing", message: "The server does not have this operation." }] : undefined;
}
