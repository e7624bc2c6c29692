import { DIALECTS, type Dialect } from "./dialects.js";
import { type HeaderMap, parseNumber, parseWaitMs } from "./times.js";

/** What one reply says of one quota. */
export interface QuotaReport {
  name: string;
  /** It counts only the routes whose replies name it. */
  scoped?: boolean;
  limit?: number;
  remaining?: number;
  used?: number;
  resetMs?: number;
}

const MAX_QUOTAS = 16;
const LONGEST_RESET_MS = 32 * 86_400_000;
const QUOTA_HEADER = /limit/;

/** Draft 03 sends `80, 80;w=30`, and a proxy may repeat a header: the first item counts. */
const firstNumber = (text: string | undefined): number | undefined => parseNumber(text?.split(/[,;]/, 1)[0]);

function fromDialect(dialect: Dialect, headers: HeaderMap, now: number): QuotaReport {
  const get = (name: string | undefined): string | undefined => name && headers.get(name.toLowerCase());
  const [, used, limit] = /(?:^|api-usage=)(\d+)\/(\d+)/.exec(get(dialect.usage) ?? "") ?? [];
  const scope = get(dialect.scope) ?? get("x-ratelimit-resource") ?? get("x-ratelimit-bucket");
  return {
    name: dialect.name ?? scope ?? "default",
    // GitHub's `core` is the quota of every route that has no other.
    scoped: scope !== undefined && scope !== "core" && scope !== "default",
    limit: firstNumber(limit ?? get(dialect.limit)),
    remaining: firstNumber(get(dialect.remaining)),
    used: firstNumber(used ?? get(dialect.used)),
    resetMs: parseNumber(get(dialect.resetMs)) ?? parseWaitMs(get(dialect.reset), headers, now),
  };
}

/** The members of a list such as `"short";r=12;t=9, "long";r=800`. */
function readItems(text = ""): { name: string; read(key: string): number | undefined }[] {
  return (text.match(/(?:"[^"]*"|[^,"])+/g) ?? []).slice(0, MAX_QUOTAS).map((item) => {
    const [, quoted, bare, parameters = ""] = /^\s*(?:"([^"]*)"|([^;]*))(.*)/s.exec(item) ?? [];
    const read = (key: string) => parseNumber(new RegExp(`; *${key}=([^;]*)`).exec(parameters)?.[1]?.trim());
    return { name: quoted ?? bare ?? "", read };
  });
}

/** The `RateLimit` field: a dictionary in draft 07, a list of named quotas since 08. */
function fromDrafts(headers: HeaderMap): QuotaReport[] {
  const field = headers.get("ratelimit");
  if (!field) return [];
  const toMs = (seconds: number | undefined) => seconds && seconds * 1000;
  const member = (key: string) => parseNumber(new RegExp(`(?:^|, *)${key}=([^,;]*)`).exec(field)?.[1]);
  const policies = readItems(headers.get("ratelimit-policy"));
  return [
    { name: "default", limit: member("limit"), remaining: member("remaining"), resetMs: toMs(member("reset")) },
    ...readItems(field)
      .filter(({ read }) => read("r") !== undefined)
      .map(({ name, read }) => {
        const policy = policies.find((other) => other.name === name);
        return { name, limit: policy?.read("q"), remaining: read("r"), resetMs: toMs(read("t") ?? policy?.read("w")) };
      }),
  ];
}

/** Every quota that a reply reports. What is malformed or absurd is left out, and so is all of a cached reply. */
export function readQuotas(headers: HeaderMap, now: number, extra: Dialect[]): QuotaReport[] {
  const names = [...headers.keys()].filter((name) => QUOTA_HEADER.test(name));
  if ((names.length === 0 && extra.length === 0) || parseNumber(headers.get("age"))) return [];
  const present = DIALECTS.filter((row) => names.some((name) => Object.values(row).includes(name)));
  const merged = new Map<string, QuotaReport>();
  for (const report of [
    ...[...extra, ...present].map((row) => fromDialect(row, headers, now)),
    ...fromDrafts(headers),
  ]) {
    if ((report.resetMs ?? 0) > LONGEST_RESET_MS) report.resetMs = undefined;
    if ((report.limit ?? report.remaining ?? report.used ?? report.resetMs) === undefined) continue;
    const quota = merged.get(report.name) ?? report;
    for (const key of ["limit", "remaining", "used", "resetMs"] as const) quota[key] ??= report[key];
    merged.set(report.name, quota);
  }
  for (const quota of merged.values()) {
    const rest = (part: number | undefined) =>
      quota.limit === undefined || part === undefined ? undefined : Math.max(0, quota.limit - part);
    quota.remaining ??= rest(quota.used);
    quota.used ??= rest(quota.remaining);
  }
  return [...merged.values()];
}
