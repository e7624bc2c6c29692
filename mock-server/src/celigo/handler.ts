import type { JsonObject } from "../document/json.js";
import type { MockRequest, Outcome } from "../engine/backend.js";
import type { Effect } from "../journal/entry.js";
import type { Account } from "./state/account.js";

export interface Context {
  account: Account;
  request: MockRequest;
  params: Record<string, string>;
  /** The declared parameters, already of their declared types. */
  query: JsonObject;
  /** Parsed but not checked, since a 422 lists the schema's problems and the rules' together. */
  body: unknown;
  /** When the request is handled, in epoch milliseconds. */
  now: number;
}

export type Handler = (context: Context) => Outcome;

/** By method and path template, as the document spells them: `GET /v1/jobs/{_id}`. */
export type Handlers = Record<string, Handler>;

/** The outcome of a request that changed nothing. */
export function answer(status: number, json?: unknown, effect?: Effect): Outcome {
  return { reply: { status, json }, applied: false, effect };
}

export function wrote(status: number, json?: unknown, effect?: Effect): Outcome {
  return { reply: { status, json }, applied: true, effect };
}

/** Celigo's habit: an empty list has no body. */
export function answerList(items: unknown[]): Outcome {
  return items.length > 0 ? answer(200, items) : answer(204);
}

export function answerText(status: number, text: string): Outcome {
  const headers = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };
  return { reply: { status, headers, body: text }, applied: false };
}
