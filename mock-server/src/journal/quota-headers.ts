import type { JournalEntry } from "./entry.js";
import { readNumber, readResetMs } from "./times.js";

export type Quota = NonNullable<JournalEntry["quotas"]>[number];

type Texts = [name: string | undefined, limit: string | undefined, remaining: string | undefined, reset?: string];

const REMAINING = /^(?:x-|anthropic-)?rate-?limit-(?:([a-z-]+)-)?remaining(?:-([a-z-]+))?$/;

/** What a reply's headers say of each quota, whoever wrote them: a limit, a fault or a proxied server. */
export function readQuotas(headers: Record<string, string>, now: number, serverNow: number): Quota[] {
  const quotas: Quota[] = [];
  for (const header in headers) {
    if (!header.includes("limit")) continue;
    for (const [name = "default", limitText, remainingText, resetText] of statedBy(header, headers)) {
      const remaining = readNumber(remainingText);
      if (remaining === undefined) continue;
      const quota: Quota = { name, limit: readNumber(limitText?.split(/[,;]/)[0]) ?? remaining, remaining };
      const resetMs = readResetMs(resetText, serverNow);
      if (resetMs !== undefined) quota.resetAt = now + resetMs;
      quotas.push(quota);
    }
  }
  return quotas;
}

function statedBy(header: string, headers: Record<string, string>): Texts[] {
  const value = headers[header] as string;
  if (header === "ratelimit") return ietfFields(value, headers["ratelimit-policy"] ?? "");
  if (header === "x-shopify-shop-api-call-limit") {
    const [used, size] = value.split("/");
    return [[undefined, size, `${Number(size) - Number(used)}`]];
  }
  const found = REMAINING.exec(header);
  if (!found) return [];
  const sibling = (word: string): string | undefined => headers[header.replace("remaining", word)];
  const name = found[1] ?? found[2] ?? sibling("resource") ?? sibling("bucket");
  return [[name, sibling("limit"), value, sibling("reset-after") ?? sibling("reset")]];
}

const parameter = (text: string, key: string): string | undefined =>
  text
    .split(/[;,]/)
    .find((part) => part.trimStart().startsWith(`${key}=`))
    ?.split("=")[1];

function ietfFields(value: string, policies: string): Texts[] {
  const remaining = parameter(value, "remaining");
  if (remaining) return [[undefined, parameter(value, "limit"), remaining, parameter(value, "reset")]];
  const nameOf = (item: string): string => (item.split(";")[0] as string).trim().replaceAll('"', "");
  const sizes = new Map(policies.split(",").map((policy) => [nameOf(policy), parameter(policy, "q")]));
  return value
    .split(",")
    .map((item) => [nameOf(item), sizes.get(nameOf(item)), parameter(item, "r"), parameter(item, "t")]);
}
