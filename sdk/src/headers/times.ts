/** A reply's headers by lower-case name. */
export type HeaderMap = ReadonlyMap<string, string>;

const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const IMF_OR_RFC_850 =
  /^\w{3,9}, (?<day>\d\d?)[ -](?<month>\w{3})[ -](?<year>\d{4}|\d\d) (?<time>[\d:]{8}) (?:GMT|UTC)$/;
const ASCTIME = /^\w{3} (?<month>\w{3}) {1,2}(?<day>\d\d?) (?<time>[\d:]{8}) (?<year>\d{4})$/;
const ISO_8601 = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/i;
/** RFC 2822, and a JavaScript `Date` that was put into a header as it is. */
const WITH_OFFSET = /^\w{3},? \w{1,3} \w{2,3} \d{4} [\d:]{8} (GMT)?[+-]\d{4}( \(.*\))?$/;
const GO_DURATION = /^(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?(?:([\d.]+)ms)?$/;
const GO_UNITS_MS = [3_600_000, 60_000, 1000, 1];

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** A plain decimal. `Number` alone would also take `""`, `-1` and `0x10`. */
export function parseNumber(text: string | undefined): number | undefined {
  return text && /^\d+(\.\d+)?$/.test(text) ? finite(Number(text)) : undefined;
}

/** An HTTP date in any of its three forms, or one that names its zone. `Date.parse` alone reads asctime as local time. */
function parseDate(text: string, now: number): number | undefined {
  if (ISO_8601.test(text) || WITH_OFFSET.test(text)) return finite(Date.parse(text));
  const {
    day = "",
    month = "",
    year = "",
    time = "",
  } = (IMF_OR_RFC_850.exec(text) ?? ASCTIME.exec(text))?.groups ?? {};
  const latestYear = new Date(now).getUTCFullYear() + 50;
  const fullYear = year.length === 2 ? latestYear - ((latestYear - Number(year)) % 100) : year;
  const monthNumber = `${MONTHS.indexOf(month) / 3 + 1}`.padStart(2, "0");
  const iso = `${fullYear}-${monthNumber}-${day.padStart(2, "0")}T${time.replace(/60$/, "59")}Z`;
  return ISO_8601.test(iso) ? finite(Date.parse(iso) + (time.endsWith("60") ? 1000 : 0)) : undefined;
}

/** The wait until a time given as seconds, an epoch, a Go duration or a date. Instants count from the reply's `Date`. */
export function parseWaitMs(text: string | undefined, headers: HeaderMap, now: number): number | undefined {
  if (!text) return undefined;
  const number = parseNumber(text);
  if (number !== undefined && number < 1e9) return Math.ceil(number * 1000);
  const parts = GO_DURATION.exec(text);
  if (parts) return finite(Math.ceil(GO_UNITS_MS.reduce((sum, ms, index) => sum + ms * +(parts[index + 1] ?? 0), 0)));
  const at = number === undefined ? parseDate(text, now) : number < 1e12 ? number * 1000 : number;
  const serverNow = parseDate(headers.get("date") ?? "", now) ?? now;
  return at === undefined ? undefined : Math.max(0, Math.ceil(at - serverNow));
}

/** The wait that a reply asks for. Of a header that was sent twice, the longer wait counts. */
export function readRetryAfterMs(headers: HeaderMap, now: number): number | undefined {
  const exactMs = parseNumber(headers.get("retry-after-ms") ?? headers.get("x-ms-retry-after-ms"));
  if (exactMs !== undefined) return Math.ceil(exactMs);
  const waitsMs = (headers.get("retry-after") ?? "")
    .split(/(?<!\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|\w{3,6}day)),/, 10)
    .flatMap((text) => parseWaitMs(text.trim(), headers, now) ?? []);
  return waitsMs.length > 0 ? Math.max(...waitsMs) : undefined;
}
