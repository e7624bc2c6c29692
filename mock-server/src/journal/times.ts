const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const HTTP_DATES = [
  /^\w{3,9}, (?<day>\d\d)[ -](?<month>\w{3})[ -](?<year>\d{4}|\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];
const GO_DURATION = /^(?:(\d{1,9})h)?(?:(\d{1,9})m(?!s))?(?:(\d{1,9}(?:\.\d{1,9})?)s)?(?:(\d{1,9}(?:\.\d{1,9})?)ms)?$/;

export function readNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*\d{1,15}(\.\d+)?\s*$/.test(text) ? Number(text) : undefined;
}

/** Any of the three HTTP dates, or RFC 3339. `Date.parse` alone would take "5" for a date, and asctime for local time. */
export function readDate(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{4}-\d\d-\d\dT[\d:.]{5,18}(Z|[+-]\d\d:\d\d)$/.test(text)) return Date.parse(text) || undefined;
  const parts = HTTP_DATES.map((form) => form.exec(text)?.groups).find(Boolean);
  const month = MONTHS.indexOf(parts?.month ?? "?") / 3;
  if (!parts || !Number.isInteger(month)) return undefined;
  const year = Number(parts.year);
  const fullYear = year >= 100 ? year : year + (year < 77 ? 2000 : 1900);
  return Date.UTC(fullYear, month, Number(parts.day), ...(parts.time ?? "").split(":").map(Number));
}

/** The wait that `Retry-After` or its millisecond kin asks for. */
export function readRetryAfterMs(headers: Record<string, string>, serverNow: number): number | undefined {
  const exactMs = readNumber(headers["retry-after-ms"] ?? headers["x-ms-retry-after-ms"]);
  if (exactMs !== undefined) return exactMs;
  const seconds = readNumber(headers["retry-after"]);
  if (seconds !== undefined) return Math.round(seconds * 1000);
  const date = readDate(headers["retry-after"]);
  return date === undefined ? undefined : Math.max(0, date - serverNow);
}

/** How far off a reset header points: epoch seconds or milliseconds, seconds, a Go duration or a date. */
export function readResetMs(text: string | undefined, serverNow: number): number | undefined {
  if (!text) return undefined;
  const number = readNumber(text);
  if (number !== undefined) {
    return number < 1e9
      ? Math.round(number * 1000)
      : Math.max(0, Math.round(number < 1e12 ? number * 1000 : number) - serverNow);
  }
  const parts = GO_DURATION.exec(text);
  if (parts)
    return Math.round(
      [3_600_000, 60_000, 1000, 1].reduce((sum, unitMs, at) => sum + unitMs * Number(parts[at + 1] ?? 0), 0),
    );
  const date = readDate(text);
  return date === undefined ? undefined : Math.max(0, date - serverNow);
}
