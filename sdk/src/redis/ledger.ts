import type { Rule } from "../limiter/limit.js";
import type { Claim } from "../limiter/store.js";
import type { Charge } from "./script.js";

export const accountOf = ({ type, name }: Rule): string => `${type} ${name}`;

/** What one permit costs under each rule. */
export function chargesOf({ rules, cost }: Claim): Charge[] {
  return rules.map(({ pattern: _, ...rule }) => ({
    ...rule,
    id: accountOf(rule),
    amount: rule.type === "points" ? cost : 1,
  }));
}

/** Sums of charges, by account. */
export class Ledger {
  readonly #sums = new Map<string, Charge>();

  add(charges: Charge[], times = 1): void {
    for (const charge of charges) {
      const amount = this.amountOf(charge.id) + charge.amount * times;
      // Sums of fractional costs leave a residue.
      if (amount > 1e-9) this.#sums.set(charge.id, { ...charge, amount });
      else this.#sums.delete(charge.id);
    }
  }

  amountOf(id: string): number {
    return this.#sums.get(id)?.amount ?? 0;
  }

  all(): Charge[] {
    return [...this.#sums.values()];
  }
}
