import { celigoApi } from "@evenkeel/spec/celigo";
import { InputError } from "@evenkeel/spec/table";
import type { JsonObject } from "../../document/json.js";
import { checkFor } from "../../document/schema/check.js";
import { accountFields, dataFields, dataSchema, type lists, runFields } from "./data-schema.js";

export type ListName = (typeof lists)[number];

/** What an account starts with. Records have the shape that the API returns; the twin fills in the rest. */
export type AccountData = { [name in ListName]?: JsonObject[] } & { state?: Record<string, object> };

/** How runs of a flow end. */
export interface RunRule {
  /** The flow's id or name. Left out, every flow. */
  flow?: string;
  /** How many runs in each account the rule decides. Left out, all of them. */
  times?: number;
  status?: "completed" | "failed";
  records?: number;
  /** How many of the records fail, in a run that completes. */
  errors?: number;
  /** Whether a retried record fails again. */
  retriesFail?: boolean;
  queuedMs?: number;
  runningMs?: number;
}

/** A scenario's `data`, as the twin reads it. */
export interface CeligoData {
  /** By token. `*` stands for every token that is not named. */
  accounts?: Record<string, AccountData | "sample">;
  /** The first rule that fits a run wins. */
  runs?: RunRule[];
}

export function readData(data: unknown): CeligoData {
  if (data === undefined) return {};
  const [problem] = checkFor(celigoApi(), "request")(dataSchema, data, "data");
  if (!problem) return data as CeligoData;
  const { code, field = "", message } = problem;
  const known = /^data\.runs\./.test(field) ? runFields : /^data\.accounts\./.test(field) ? accountFields : dataFields;
  throw new InputError(code === "additionalProperties" ? `${message} Use ${Object.keys(known).join(", ")}.` : message);
}
