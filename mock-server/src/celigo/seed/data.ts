import { celigoApi } from "@evenkeel/spec/celigo";
import { InputError } from "@evenkeel/spec/table";
import type { JsonObject } from "../../document/json.js";
import { checkFor } from "../../document/schema/check.js";

const lists = [
  "integrations",
  "connections",
  "scripts",
  "filedefinitions",
  "exports",
  "imports",
  "flows",
  "jobs",
  "flowErrors",
  "users",
  "sharedAccounts",
  "stackShares",
  "stacks",
  "ediTransactions",
] as const;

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
  accounts?: Record<string, AccountData>;
  /** The first rule that fits a run wins. */
  runs?: RunRule[];
}

const closed = (properties: JsonObject) => ({ type: "object", properties, additionalProperties: false });
const count = (maximum: number) => ({ type: "integer", minimum: 0, maximum });
const durationMs = count(365 * 24 * 60 * 60_000);

const accountFields = {
  ...Object.fromEntries(lists.map((name) => [name, { type: "array", items: { type: "object" } }])),
  state: { type: "object", maxProperties: 100, additionalProperties: { type: ["object", "array"] } },
};
const runFields = {
  flow: { type: "string" },
  times: { type: "integer", minimum: 1 },
  status: { enum: ["completed", "failed"] },
  records: count(1_000_000_000),
  errors: count(10_000),
  retriesFail: { type: "boolean" },
  queuedMs: durationMs,
  runningMs: durationMs,
};
const dataFields = {
  accounts: { type: "object", maxProperties: 1000, additionalProperties: closed(accountFields) },
  runs: { type: "array", items: closed(runFields) },
};
const dataSchema = closed(dataFields);

export function readData(data: unknown): CeligoData {
  if (data === undefined) return {};
  const [problem] = checkFor(celigoApi(), "request")(dataSchema, data, "data");
  if (!problem) return data as CeligoData;
  const { code, field = "", message } = problem;
  const known = /^data\.runs\./.test(field) ? runFields : /^data\.accounts\./.test(field) ? accountFields : dataFields;
  throw new InputError(code === "additionalProperties" ? `${message} Use ${Object.keys(known).join(", ")}.` : message);
}
