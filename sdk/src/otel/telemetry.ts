import {
  type Attributes,
  context,
  type MeterProvider,
  metrics,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { demand, demandKeys } from "../checks.js";
import type { ClientEvent } from "../events.js";
import type { Limiter } from "../limiter/types.js";
import { outcomeAttributes, requestAttributes, spanAttributes, spanName } from "./attributes.js";
import { createInstruments, observeLimiter } from "./instruments.js";

export interface TelemetryOptions {
  /** The limiters whose queue and quota to report, by the name that their metrics carry. */
  limiters?: Record<string, Limiter>;
  /** Whether requests carry the trace's headers, such as `traceparent`. True by default. */
  propagate?: boolean;
  /** The global one by default. */
  tracerProvider?: TracerProvider;
  /** The global one by default, which must be registered before this call. */
  meterProvider?: MeterProvider;
}

const SCOPE = "@evenkeel/sdk";

/** A listener for a client's `onEvent` that records one span for each attempt, and metrics. Clients may share one. */
export function createTelemetry(options: TelemetryOptions = {}): (event: ClientEvent) => void {
  demandKeys(options, "the telemetry's options", ["limiters", "propagate", "tracerProvider", "meterProvider"]);
  const { limiters = {}, propagate = true, tracerProvider = trace, meterProvider = metrics } = options;
  const tracer = tracerProvider.getTracer(SCOPE);
  const meter = meterProvider.getMeter(SCOPE);
  const { requests, calls, waits, retries } = createInstruments(meter);
  for (const [name, limiter] of Object.entries(limiters)) {
    demand(typeof limiter?.stats === "function", "limiters", "limiters by name, such as { orders: limiter }");
    observeLimiter(meter, limiter, name);
  }
  const spans = new Map<number, Span>();

  function start(event: ClientEvent & { type: "attempt" }, request: Attributes): void {
    const attributes = { ...request, ...spanAttributes(event), "evenkeel.queue.duration": event.queuedMs / 1000 };
    const span = tracer.startSpan(spanName(event), { kind: SpanKind.CLIENT, attributes });
    spans.set(event.call, span);
    waits.record(event.queuedMs / 1000, { ...request, "evenkeel.reason": "queue" });
    if (!propagate) return;
    propagation.inject(trace.setSpan(context.active(), span), event, {
      set: (carrier, name, value) => carrier.setHeader(name, value),
    });
  }

  function end(call: number, outcome: Attributes): void {
    const span = spans.get(call)?.setAttributes(outcome);
    spans.delete(call);
    if (outcome["error.type"]) span?.setStatus({ code: SpanStatusCode.ERROR });
    span?.end();
  }

  return (event) => {
    const request = requestAttributes(event);
    if (event.type === "attempt") start(event, request);
    else if (event.type === "response") {
      const outcome = outcomeAttributes(event);
      end(event.call, outcome);
      requests.record(event.durationMs / 1000, { ...request, ...outcome });
    } else if (event.type === "retry") {
      const reason = { ...request, "evenkeel.reason": event.reason };
      retries.add(1, { ...reason, "error.type": event.kind });
      waits.record(event.delayMs / 1000, reason);
    } else if (event.type === "settled") {
      const { error } = event;
      // A request that could not be built has had no response to end its span.
      end(event.call, { "error.type": error?.kind });
      const isFailure = error && error.status !== 304;
      const failure = isFailure && { "error.type": error.kind, "evenkeel.applied": error.applied };
      calls.record(event.durationMs / 1000, { ...request, ...failure });
    }
  };
}
