import type { Operation } from "@evenkeel/spec/table";
import type { MockRequest } from "../engine/backend.js";
import { type Quota, readQuotas } from "../journal/quota-headers.js";
import { dialects, seconds } from "./dialects.js";
import type { Limiter } from "./limiter.js";
import { capacityOf, intervalOf, type Meter } from "./meters.js";

interface Claim {
  limiter: Limiter;
  meter: Meter;
  cost: number;
  waitMs: number;
}

export interface Refusal {
  rule: string;
  status: number;
  message: string;
  headers: Record<string, string>;
  json?: unknown;
}

/** One request's passage through the limits. It spends from all that match, or, if one refuses, from none. */
export class Admission {
  readonly refusal: Refusal | undefined;
  readonly #claims: Claim[] = [];

  constructor(
    limiters: Limiter[],
    request: MockRequest,
    operation: Operation | undefined,
    account: string,
    now: number,
  ) {
    let longest: Claim | undefined;
    for (const limiter of limiters) {
      if (!limiter.matches(request, operation)) continue;
      const meter = limiter.meterOf(account);
      const cost = limiter.costOf(request, operation);
      const claim = { limiter, meter, cost, waitMs: limiter.waitMs(meter, now, cost) };
      this.#claims.push(claim);
      if (claim.waitMs > (longest?.waitMs ?? 0)) longest = claim;
    }
    this.refusal = longest && refusalBy(longest);
    if (!longest) for (const { limiter, meter, cost } of this.#claims) meter.spend(limiter.limit, now, cost);
  }

  release(): void {
    if (!this.refusal) for (const { meter } of this.#claims) meter.release?.();
  }

  /** The limits' headers as they stand when the reply leaves, and what those headers tell a client. */
  announce(now: number, skewMs: number): { headers: Record<string, string>; quotas: Quota[] } {
    const headers: Record<string, string> = {};
    const quotas: Quota[] = [];
    const tightestFirst = this.#claims
      .map(({ limiter, meter, cost, waitMs }) => {
        const reading = limiter.read(meter, now, skewMs);
        // GitHub's 403 is known for a spent quota only by its zero, even if a cheaper call would still fit.
        if (waitMs > 0 && cost > 1 && limiter.limit.headers === "github") reading.remaining = 0;
        return { dialect: dialects[limiter.limit.headers ?? "none"], reading, waitMs };
      })
      .sort(
        (a, b) =>
          b.waitMs - a.waitMs || a.reading.remaining - b.reading.remaining || b.reading.resetMs - a.reading.resetMs,
      );
    let listing = true;
    for (const { dialect, reading } of tightestFirst) {
      const own = dialect.headers(reading);
      const names = Object.keys(own);
      if (names.some((name) => name in headers) && !(dialect.lists && listing)) continue;
      if ("ratelimit-policy" in own && !dialect.lists) listing = false;
      for (const name of names) headers[name] = name in headers ? `${headers[name]}, ${own[name]}` : `${own[name]}`;
      for (const quota of readQuotas(own, now, now + skewMs)) quotas.push({ ...quota, name: reading.name });
    }
    return { headers, quotas };
  }
}

function refusalBy({ limiter, waitMs, cost }: Claim): Refusal {
  const { limit, rule, name } = limiter;
  if (cost > capacityOf(limit)) {
    const message = `This call costs ${cost} points, and the limit "${name}" allows ${limit.limit}: it can never pass.`;
    return { rule, status: 400, message, headers: {} };
  }
  const own = dialects[limit.headers ?? "none"].refusal?.(waitMs);
  const allowance = limit.type === "concurrent" ? "at once" : `in ${intervalOf(limit)} ms`;
  return {
    rule,
    status: limit.status ?? own?.status ?? 429,
    message: `API rate limit exceeded: ${limit.limit} ${allowance}. Try again in ${seconds(waitMs)} s.`,
    headers: own?.headers ?? { "retry-after": `${seconds(waitMs)}` },
    json: own?.json,
  };
}
