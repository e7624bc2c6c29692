/** One limit as one account stands with it. */
export interface Reading {
  name: string;
  capacity: number;
  remaining: number;
  intervalMs: number;
  /** Until more is available. */
  resetMs: number;
  /** The time on the server's clock. */
  now: number;
}

export interface Dialect {
  headers(reading: Reading): Record<string, string>;
  /** Its headers are lists, so several limits can show at once. Otherwise the tightest one does. */
  lists?: boolean;
  /** A refusal is by default a 429 with `Retry-After` in whole seconds, in the document's error shape. */
  refusal?(waitMs: number): { status?: number; headers: Record<string, string>; json?: unknown };
}

/** Rounded up, so that a client which waits this long is never early. */
export const seconds = (durationMs: number): number => Math.ceil(durationMs / 1000);

const epochHeaders = ({ capacity, remaining, resetMs, now }: Reading): Record<string, string> => ({
  "x-ratelimit-limit": `${capacity}`,
  "x-ratelimit-remaining": `${remaining}`,
  "x-ratelimit-used": `${capacity - remaining}`,
  "x-ratelimit-reset": `${seconds(now + resetMs)}`,
});

const deltaHeaders = (prefix: string, { capacity, remaining, resetMs }: Reading): Record<string, string> => ({
  [`${prefix}-limit`]: `${capacity}`,
  [`${prefix}-remaining`]: `${remaining}`,
  [`${prefix}-reset`]: `${seconds(resetMs)}`,
});

const policy = ({ capacity, intervalMs }: Reading): string => `${capacity};w=${seconds(intervalMs)}`;

function goDuration(durationMs: number): string {
  if (durationMs < 1000) return `${durationMs}ms`;
  const minutes = Math.floor(durationMs / 60_000);
  return `${minutes > 0 ? `${minutes}m` : ""}${(durationMs % 60_000) / 1000}s`;
}

const table = {
  none: { headers: () => ({}) },
  "x-ratelimit": { headers: epochHeaders },
  "x-ratelimit-delta": { headers: (reading) => deltaHeaders("x-ratelimit", reading) },
  github: {
    headers: (reading) => ({ ...epochHeaders(reading), "x-ratelimit-resource": reading.name }),
    refusal: () => ({ status: 403, headers: {} }),
  },
  ietf: {
    lists: true,
    headers: ({ name, capacity, remaining, intervalMs, resetMs }) => ({
      "ratelimit-policy": `"${name}";q=${capacity};w=${seconds(intervalMs)}`,
      ratelimit: `"${name}";r=${remaining};t=${seconds(resetMs)}`,
    }),
  },
  "ietf-draft-7": {
    headers: (reading) => ({
      "ratelimit-policy": policy(reading),
      ratelimit: `limit=${reading.capacity}, remaining=${reading.remaining}, reset=${seconds(reading.resetMs)}`,
    }),
  },
  "ietf-draft-6": {
    headers: (reading) => ({ ...deltaHeaders("ratelimit", reading), "ratelimit-policy": policy(reading) }),
  },
  openai: {
    headers({ name, capacity, remaining, resetMs }) {
      const unit = name === "tokens" ? "tokens" : "requests";
      return {
        [`x-ratelimit-limit-${unit}`]: `${capacity}`,
        [`x-ratelimit-remaining-${unit}`]: `${remaining}`,
        [`x-ratelimit-reset-${unit}`]: goDuration(resetMs),
      };
    },
    refusal: (waitMs) => ({ headers: { "retry-after": `${seconds(waitMs)}`, "retry-after-ms": `${waitMs}` } }),
  },
  discord: {
    headers: ({ name, capacity, remaining, resetMs, now }) => ({
      "x-ratelimit-limit": `${capacity}`,
      "x-ratelimit-remaining": `${remaining}`,
      "x-ratelimit-reset": (Math.ceil(now + resetMs) / 1000).toFixed(3),
      "x-ratelimit-reset-after": (resetMs / 1000).toFixed(3),
      "x-ratelimit-bucket": name,
    }),
    refusal: (waitMs) => ({
      headers: { "retry-after": `${seconds(waitMs)}`, "x-ratelimit-scope": "user" },
      json: { message: "You are being rate limited.", retry_after: waitMs / 1000, global: false },
    }),
  },
  shopify: {
    headers: ({ capacity, remaining }) => ({ "x-shopify-shop-api-call-limit": `${capacity - remaining}/${capacity}` }),
    refusal: (waitMs) => ({ headers: { "retry-after": seconds(waitMs).toFixed(1) } }),
  },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof table;
export const dialects: Record<DialectName, Dialect> = table;
