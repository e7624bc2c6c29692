import type { Meter } from "@opentelemetry/api";
import type { Limiter } from "../limiter/types.js";

const REQUEST_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
const WAIT_SECONDS = [...REQUEST_SECONDS, 30, 60, 120];

export function createInstruments(meter: Meter) {
  const seconds = (name: string, description: string, explicitBucketBoundaries = WAIT_SECONDS) =>
    meter.createHistogram(name, { unit: "s", description, advice: { explicitBucketBoundaries } });
  return {
    requests: seconds("http.client.request.duration", "Duration of HTTP client requests.", REQUEST_SECONDS),
    calls: seconds("evenkeel.call.duration", "Duration of calls, with every attempt and wait."),
    waits: seconds("evenkeel.wait.duration", "Waits for a permit, and between attempts."),
    retries: meter.createCounter("evenkeel.retries", {
      unit: "{retry}",
      description: "Failed attempts after which a call went on.",
    }),
  };
}

export function observeLimiter(meter: Meter, limiter: Limiter, name: string): void {
  const own = { "evenkeel.limiter.name": name };
  const gauge = (suffix: string, unit: string, description: string) =>
    meter.createObservableGauge(`evenkeel.${suffix}`, { unit, description });
  const queued = gauge("limiter.queued", "{call}", "Calls that wait for a permit.");
  const inFlight = gauge("limiter.in_flight", "{request}", "Requests that hold a permit.");
  const paused = gauge("limiter.paused", "s", "What is left of the pause after a 429.");
  const left = gauge("quota.remaining", "{request}", "What is left of each limit and quota.");
  meter.addBatchObservableCallback(
    (result) => {
      const stats = limiter.stats();
      result.observe(queued, stats.queued, own);
      result.observe(inFlight, stats.inFlight, own);
      result.observe(paused, stats.pausedMs / 1000, own);
      for (const { name: quota, remaining } of limiter.limits()) {
        if (remaining !== undefined) result.observe(left, remaining, { ...own, "evenkeel.quota.name": quota });
      }
    },
    [queued, inFlight, paused, left],
  );
}
