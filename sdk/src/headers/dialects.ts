/** The names of the headers in which one API reports one quota. */
export interface Dialect {
  /** The quota's name in `limits()`. */
  name?: string;
  limit?: string;
  remaining?: string;
  used?: string;
  /** A header of the form `used/limit`. */
  usage?: string;
  /** When more arrives: seconds, epoch seconds or milliseconds, a Go duration, or a date. */
  reset?: string;
  /** The same, as a number of milliseconds from now. */
  resetMs?: string;
  /** A header that names the quota, where different routes draw on different ones. */
  scope?: string;
}

const family = (prefix: string, suffix = ""): Dialect => ({
  limit: `${prefix}-limit${suffix}`,
  remaining: `${prefix}-remaining${suffix}`,
  used: `${prefix}-used${suffix}`,
  reset: `${prefix}-reset${suffix}`,
});

export const DIALECTS: Dialect[] = [
  family("x-ratelimit"),
  { ...family("ratelimit"), used: "ratelimit-observed" }, // IETF drafts up to 06, GitLab
  family("x-rate-limit"), // X
  { usage: "x-shopify-shop-api-call-limit" },
  { usage: "sforce-limit-info" },
  {
    limit: "x-hubspot-ratelimit-max",
    remaining: "x-hubspot-ratelimit-remaining",
    resetMs: "x-hubspot-ratelimit-interval-milliseconds",
  },
  { name: "daily", limit: "x-hubspot-ratelimit-daily", remaining: "x-hubspot-ratelimit-daily-remaining" },
  ...["requests", "tokens", "input-tokens", "output-tokens"].flatMap((name) => [
    { name, ...family("x-ratelimit", `-${name}`) }, // OpenAI
    { name, ...family(`anthropic-ratelimit-${name}`) },
    { name, ...family(`x-ratelimit-${name}`) }, // Linear
  ]),
];
