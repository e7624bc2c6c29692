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

/** Draft 03 sends `80, 80;w=30`, and a proxy may repeat a header: the first item counts. */
const firstNumber = (text: string | undefined): number | undefined => parseNumber(text?.split(/[,;]/, 1)[0]);

function fromDialect(dialect: Dialect, headers: HeaderMap, now: number): QuotaReport {
  const get = (name: string | undefined): string | undefined => name && headers.get(name.toLowerCase());
  const [, used, limit] = /(?:^|api-usage=)(\d+)\/(\d+)/.exec(get(dialect.usage) ?? "") ?? [];
  // Discord adds an exact form of the reset.
  const reset = get(`${dialect.reset}-after`) ?? get(dialect.reset);
  const scope = get(dialect.scope) ?? get("x-ratelimit-resource") ?? get("x-ratelimit-bucket");
  return {
    name: dialect.name ?? scope ?? "default",
    // GitHub's `core` is the quota of every route that has no other.
    scoped: scope !== undefined && scope !== "core" && scope !== "default",
    limit: firstNumber(limit ?? get(dialect.limit)),
    remaining: firstNumber(get(dialect.remaining)),
    used: firstNumber(used ?? get(dialect.used)),
    resetMs: parseNumber(get(dialect.resetMs)) ?? parseWaitMs(reset, headers, now),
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

/** Fills in what follows from the rest, and drops a reset that is absurd. */
function complete({ limit, remaining, used, resetMs, ...report }: QuotaReport): QuotaReport {
  const rest = (part?: number) => (limit === undefined || part === undefined ? undefined : Math.max(0, limit - part));
  const sane = (resetMs ?? 0) > LONGEST_RESET_MS ? undefined : resetMs;
  return { ...report, limit, remaining: remaining ?? rest(used), used: used ?? rest(remaining), resetMs: sane };
}

const tightestFirst = (a: QuotaReport, b: QuotaReport): number =>
  (a.remaining ?? Infinity) - (b.remaining ?? Infinity) || (b.resetMs ?? 0) - (a.resetMs ?? 0);

/**
 * Every quota that a reply reports, by name. What is malformed is left out, and so is all of a cached reply. Where two dialects
 * give the same name, as a gateway and its app may, the user's own wins, and else the tighter.
 */
export function readQuotas(headers: HeaderMap, now: number, own: Dialect[]): QuotaReport[] {
  const names = [...headers.keys()].filter((name) => name.includes("limit"));
  if (names.length + own.length === 0 || parseNumber(headers.get("age"))) return [];
  const read = (dialect: Dialect): QuotaReport => fromDialect(dialect, headers, now);
  const present = DIALECTS.filter((row) => Object.values(row).some((name) => names.includes(name)));
  const builtIn = [...present.map(read), ...fromDrafts(headers)].map(complete).sort(tightestFirst);
  return [...own.map(read).map(complete), ...builtIn]
    .filter(({ limit, remaining, used, resetMs }) => (limit ?? remaining ?? used ?? resetMs) !== undefined)
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
