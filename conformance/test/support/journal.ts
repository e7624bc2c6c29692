import { judge } from "@evenkeel/conformance";

/** One request at `at`. A status of 0 is a lost reply. */
export function sent(at, line, status, more = {}) {
  const [method, url] = line.split(" ");
  const read = method === "GET";
  return {
    at,
    endedAt: at,
    method,
    url,
    operationId: null,
    status: status || null,
    delivery: status ? "complete" : "lost",
    fault: status === 0 ? { network: "reset" } : status === 429 || status >= 500 ? { status } : null,
    applied: !read && status >= 200 && status < 300,
    repeatable: method !== "POST" && method !== "PATCH",
    account: "account-1",
    bodyHash: read ? "" : "a",
    ...(status === 429 && { rateLimited: true, retryAfterMs: 1000 }),
    ...more,
  };
}

export const journalOf = (entries) => ({
  entries: entries.map((entry, index) => ({ seq: index + 1, ...entry })),
  dropped: 0,
});

export const named = (entries, call = "c") => entries.map((entry) => ({ ...entry, call }));

export const violated = (verdict) =>
  verdict.invariants.filter((each) => each.status === "violated").map((each) => each.name);

export const resultOf = (verdict, name) => verdict.invariants.find((each) => each.name === name);

export const verdictOn = (entries, options?) => judge(journalOf(entries), options);
