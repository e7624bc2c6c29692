export const lists = [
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

const closed = (properties: object) => ({ type: "object", properties, additionalProperties: false });
const count = (maximum: number) => ({ type: "integer", minimum: 0, maximum });
const durationMs = count(365 * 24 * 60 * 60_000);

export const accountFields = {
  ...Object.fromEntries(lists.map((name) => [name, { type: "array", items: { type: "object" } }])),
  state: { type: "object", maxProperties: 100, additionalProperties: { type: ["object", "array"] } },
};
export const runFields = {
  flow: { type: "string" },
  times: { type: "integer", minimum: 1 },
  status: { enum: ["completed", "failed"] },
  records: count(1_000_000_000),
  errors: count(10_000),
  retriesFail: { type: "boolean" },
  queuedMs: durationMs,
  runningMs: durationMs,
};
const account = { ...closed(accountFields), type: ["object", "string"], pattern: "^sample$" };
export const dataFields = {
  accounts: { type: "object", maxProperties: 1000, additionalProperties: account },
  runs: { type: "array", items: closed(runFields) },
};

/** The JSON Schema of a scenario's `data`. Each record is checked later, by the document. */
export const dataSchema = closed(dataFields);
