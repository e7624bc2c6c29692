import type { MockRequest, Outcome, Route } from "../../engine/backend.js";
import { answer, answerText, type Handlers } from "../handler.js";
import { notFound, refuseAll } from "../refusal.js";
import { schemaProblems } from "../schemas.js";
import type { Shared } from "../state/account.js";

// Celigo's links lead to its file storage. The twin serves them itself, outside the API and with no token.
const prefix = "/signed-files/";

export const signedFileHandlers: Handlers = {
  "POST /v1/jobs/{_id}/files/signedURL": ({ account, params, body, request }) => {
    const job = account.mustFind("jobs", params._id, "Job");
    refuseAll(422, schemaProblems("JobFilesInput", body));
    const transactions = account.collection("ediTransactions").rows.filter(({ doc }) => doc._flowJobId === job.id);
    const byKey = new Map(transactions.map((row) => [row.doc.s3Key, row]));
    const signedURLs = (body as { fileIds: string[] }).fileIds.flatMap((key) => {
      const row = byKey.get(key);
      if (!row) return [];
      const link = `${account.userId}-${row.id}`;
      account.shared.signedFiles.set(link, String(row.hidden?.get("file") ?? ""));
      return [request.origin + prefix + link];
    });
    return signedURLs.length > 0 ? answer(201, { signedURLs }) : answer(204);
  },
};

export function signedFileRoute({ method, path }: MockRequest): Route | undefined {
  return method === "GET" && path.startsWith(prefix) ? { pathParams: { link: path.slice(prefix.length) } } : undefined;
}

export function downloadSignedFile({ signedFiles }: Shared, { link = "" }: Route["pathParams"]): Outcome {
  return answerText(200, signedFiles.get(link) ?? notFound("File"));
}
