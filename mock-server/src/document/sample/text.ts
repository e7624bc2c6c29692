import type { JsonObject } from "../json.js";
import { toRegExp } from "../schema/parts.js";
import { boundsOf } from "./number.js";
import { textMatching } from "./pattern.js";
import type { Random } from "./random.js";

type Writer = (random: Random) => string;

const words = "amber birch cedar delta ember fjord grove harbor iris juniper kelp lagoon maple north".split(" ");
const word: Writer = (random) => random.pick(words);
const hex = (random: Random, length: number) => Array.from({ length }, () => random.pick("0123456789abcdef")).join("");
const instant: Writer = (random) => new Date(random.between(1.7e9, 1.75e9) * 1000).toISOString().replace(".000", "");
const url: Writer = (random) => `https://example.com/${word(random)}/${random.between(1, 999)}`;
const email: Writer = (random) => `${word(random)}${random.between(1, 99)}@example.com`;
const host: Writer = (random) => `${word(random)}.example.com`;
const uuid: Writer = (r) => `${hex(r, 8)}-${hex(r, 4)}-4${hex(r, 3)}-a${hex(r, 3)}-${hex(r, 12)}`;

const byFormat: [RegExp, Writer][] = [
  [/^(iso-)?date-?time$/, instant],
  [/^date$/, (random) => instant(random).slice(0, 10)],
  [/^(iso-)?time$/, (random) => instant(random).slice(11)],
  [/^duration$/, (random) => `PT${random.between(1, 59)}M`],
  [/email$/, email],
  [/hostname$/, host],
  [/^(uri|iri|url)/, url],
  [/^[ug]uid/, uuid],
  [/^ipv4$/, (random) => `192.0.2.${random.between(1, 254)}`],
  [/^ipv6$/, (random) => `2001:db8::${hex(random, 4)}`],
  [/^(byte|base64)$/, (random) => btoa(word(random))],
  [/^json-pointer$/, (random) => `/${word(random)}`],
  [/^json-pointer-uri-fragment$/, (random) => `#/${word(random)}`],
  [/^relative-json-pointer$/, (random) => `0/${word(random)}`],
  [/^objectid$/, (random) => hex(random, 24)],
  [/^(u?int\d*|decimal)$/, (random) => String(random.between(1, 9999))],
];

const byName: [RegExp, Writer][] = [
  [/email$/, email],
  [/(url|uri|href|link|website)$/, url],
  [/(^|_)(at|time|timestamp|date|modified|created|updated)$/, instant],
  [/[ug]uid$/, uuid],
  [/(^|_)(id|key|token|etag)$/, (random) => hex(random, 16)],
  [/(sha|hash)$/, (random) => hex(random, 40)],
  [/(host|hostname|domain)$/, host],
  [/phone/, (random) => `+1202555${random.between(100, 199).toString().padStart(4, "0")}`],
  [/currency/, (random) => random.pick(["USD", "EUR", "JPY"])],
  [/country/, (random) => random.pick(["US", "DE", "JP"])],
  [/version$/, (random) => `1.${random.between(0, 9)}.${random.between(0, 9)}`],
  [/(description|summary|message|body|text|comment)$/, (random) => `The ${word(random)} by the ${word(random)}.`],
];

const maxLength = 100_000;
const repeatsGroup = /\)(\*|\+|\{\d*,|\{\d\d)/;

/** Keeps an address or a time valid, where cutting or padding its end would not. */
function resize(text: string, min: number, max: number): string {
  if (text.includes("@")) return (text.length > max ? "a@b.co" : text).padStart(min, "a").slice(0, max);
  if (text.length < min && /:\d\dZ$/.test(text)) return `${`${text.slice(0, -1)}.0`.padEnd(min - 1, "0")}Z`;
  return text.padEnd(min, "a").slice(0, max);
}

/** Text that suits its format or, failing that, the name of its field. */
export function sampleText(parts: JsonObject[], name: string, random: Random): string {
  const [min, max] = boundsOf(parts, "minLength", "maxLength");
  const format = String(parts.find((part) => part.format)?.format).toLowerCase();
  const key = name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .replaceAll("-", "_")
    .toLowerCase();
  const write = byFormat.find(([is]) => is.test(format)) ?? byName.find(([is]) => is.test(key));
  const text = write ? write[1](random) : `${word(random)}-${random.between(1, 999)}`;
  const sized = resize(text, Math.min(min, maxLength), max);

  const patterns = parts.flatMap(({ pattern }) => (typeof pattern === "string" ? [pattern] : []));
  const fits = (candidate: string) =>
    candidate.length >= min &&
    candidate.length <= max &&
    patterns.every((pattern) => toRegExp(pattern).test(candidate));
  // A repeated group can take exponential time to refuse a long text.
  const isQuick = sized.length <= 24 || (sized.length <= 64 && !patterns.some((pattern) => repeatsGroup.test(pattern)));
  if (patterns.length === 0 || (isQuick && fits(sized))) return sized;
  // Repeats start modest, then range between the least and what the lengths allow.
  const long = Math.min(Math.max(min, 8), maxLength);
  const stretches: [number, number][] = [
    [1, 8],
    [0, 2],
    [0, long],
    [Math.max(0, min - 2), long],
  ];
  for (let attempt = 0; attempt < 80; attempt++) {
    const pattern = patterns[attempt % patterns.length] as string;
    const candidate = textMatching(pattern, stretches[attempt % 4] as [number, number], random);
    const found = candidate === undefined ? undefined : [candidate, candidate.padEnd(long, "a")].find(fits);
    if (found !== undefined) return found;
  }
  return sized;
}
