import type { JournalEntry } from "../journal/entry.js";

const BUCKETS_SECONDS = [0.005, 0.025, 0.1, 0.5, 1, 2.5, 10, 30, Infinity];

type Counts = Map<string | number, number>;

const increment = (counts: Counts, key: string | number): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
const quote = (value: unknown): string => `"${String(value).replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n")}"`;

/** Totals since the server started, over all scopes. No label comes from a request, so their number is bounded. */
export class Metrics {
  readonly #statusesByOperation = new Map<string, Counts>();
  readonly #faults: Counts = new Map();
  readonly #durations: Counts = new Map();
  #totalSeconds = 0;
  #rateLimited = 0;
  #applied = 0;

  count({ operationId, status, fault, at, endedAt = at, rateLimited, applied }: JournalEntry): void {
    const statuses = this.#statusesByOperation.get(operationId ?? "") ?? new Map();
    this.#statusesByOperation.set(operationId ?? "", statuses);
    increment(statuses, status ?? "none");
    if (fault)
      increment(
        this.#faults,
        fault.network ?? (fault.conflict ? "conflict" : fault.status ? "status" : fault.delayMs ? "delay" : "other"),
      );
    const seconds = (endedAt - at) / 1000;
    increment(this.#durations, BUCKETS_SECONDS.find((bound) => seconds <= bound) ?? Infinity);
    this.#totalSeconds += seconds;
    if (rateLimited) this.#rateLimited++;
    if (applied) this.#applied++;
  }

  /** Prometheus's text format. */
  render(): string {
    const family = (name: string, type: string, help: string, samples: string[]): string[] => [
      `# HELP evenkeel_${name} ${help}`,
      `# TYPE evenkeel_${name} ${type}`,
      ...samples.map((sample) => `evenkeel_${name}${sample}`),
    ];
    const requests = [...this.#statusesByOperation].flatMap(([operation, statuses]) =>
      [...statuses].map(([status, total]) => `{operation=${quote(operation)},status="${status}"} ${total}`),
    );
    const faults = [...this.#faults].map(([kind, total]) => `{kind="${kind}"} ${total}`);
    let total = 0;
    const buckets = BUCKETS_SECONDS.map((bound) => {
      total += this.#durations.get(bound) ?? 0;
      return `_bucket{le="${bound === Infinity ? "+Inf" : bound}"} ${total}`;
    });
    const durations = [...buckets, `_sum ${this.#totalSeconds}`, `_count ${total}`];
    return [
      ...family("requests_total", "counter", "Requests that have ended.", requests),
      ...family("faults_total", "counter", "Faults injected.", faults),
      ...family("rate_limited_total", "counter", "Requests refused for their rate.", [` ${this.#rateLimited}`]),
      ...family("writes_applied_total", "counter", "Writes applied before their request ended.", [` ${this.#applied}`]),
      ...family("request_duration_seconds", "histogram", "From a request's arrival to its end.", durations),
      "",
    ].join("\n");
  }
}
