import { div, span } from "./dom.js";
import { count, duration } from "./words.js";

const MAX_SHOWN = 12;

export interface Quota {
  name: string;
  account: string;
  limit: number;
  remaining: number;
  resetAt: number;
}

/** A gauge for each limit and account, of those that have the least left. */
export function drawQuotas(quotas: Quota[], now: number): HTMLElement[] {
  const share = ({ remaining, limit }: Quota): number => (limit > 0 ? remaining / limit : 0);
  const lowest = new Set(quotas.toSorted((a, b) => share(a) - share(b)).slice(0, MAX_SHOWN));
  return quotas
    .filter((quota) => lowest.has(quota))
    .map((quota) => {
      const { name, account, limit, remaining, resetAt } = quota;
      const level = div("");
      level.style.width = `${share(quota) * 100}%`;
      const reset = remaining < limit && resetAt > now ? `resets in ${duration(resetAt - now)}` : "";
      return div(
        "card quota",
        div("line", span("name", name), span("", `${count(remaining)} of ${count(limit)} left`)),
        div(share(quota) <= 0.2 ? "gauge low" : "gauge", level),
        div("line faint", span("", account), span("", reset)),
      );
    });
}
