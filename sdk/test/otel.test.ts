import { createLimiter } from "@evenkeel/sdk";
import { createTelemetry } from "@evenkeel/sdk/otel";
import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { expect, onTestFinished, test } from "vitest";
import { delayed, fail, hang, reply, scripted } from "./support/script.js";

function setUp(steps, { client, ...options } = {}) {
  const spanExporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spanExporter)] }).register();
  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const meterProvider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  onTestFinished(() => {
    for (const global of [trace, context, propagation]) global.disable();
    return meterProvider.shutdown();
  });
  async function metric(name) {
    await meterProvider.forceFlush();
    return exporter
      .getMetrics()
      .at(-1)
      .scopeMetrics[0].metrics.find(({ descriptor }) => descriptor.name === name);
  }
  const onEvent = createTelemetry({ meterProvider, ...options });
  return {
    ...scripted(steps, { onEvent, token: "secret", ...client }),
    metric,
    spans: () => spanExporter.getFinishedSpans(),
  };
}

const request = { "http.request.method": "GET", "server.address": "api.test", "server.port": 443 };
const pet = { ...request, "url.template": "/pets/{id}" };
const params = { path: { id: 7 }, query: { key: "secret" } };
const badDay = [reply(429, { "retry-after": "2" }), fail("ECONNRESET"), delayed(300, reply(200))];

test("each attempt is a client span under the caller's, and carries its own trace header", async () => {
  const { api, run, spans, seen } = setUp(badDay);
  const parent = trace.getTracer("test").startSpan("parent");
  await run(context.with(trace.setSpan(context.active(), parent), () => api.GET("/pets/{id}", { params })));
  const usual = { ...pet, "url.full": "https://api.test/pets/7", "evenkeel.queue.duration": 0 };
  expect(spans().map(({ attributes }) => attributes)).toEqual([
    { ...usual, "http.response.status_code": 429, "error.type": "429" },
    { ...usual, "http.request.resend_count": 1, "error.type": "network" },
    { ...usual, "http.request.resend_count": 2, "http.response.status_code": 200 },
  ]);
  const { ERROR, UNSET } = SpanStatusCode;
  expect(spans().map(({ status }) => status.code)).toEqual([ERROR, ERROR, UNSET]);
  for (const [index, span] of spans().entries()) {
    expect(span).toMatchObject({
      name: "GET /pets/{id}",
      kind: SpanKind.CLIENT,
      parentSpanContext: parent.spanContext(),
    });
    expect(seen[index].headers.get("traceparent")).toBe(
      `00-${parent.spanContext().traceId}-${span.spanContext().spanId}-01`,
    );
  }
});

test("durations, retries and waits are measured in seconds", async () => {
  const { api, run, metric } = setUp(badDay);
  await run(api.GET("/pets/{id}", { params }));
  const requests = await metric("http.client.request.duration");
  const { attributes, value } = requests.dataPoints.at(-1);
  expect([requests.descriptor.unit, attributes, value.sum]).toEqual([
    "s",
    { ...pet, "http.response.status_code": 200 },
    0.3,
  ]);
  expect(value.buckets.boundaries).toEqual([0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]);
  const byReason = async (name) =>
    Object.fromEntries(
      (await metric(name)).dataPoints.map((point) => [
        point.attributes["evenkeel.reason"],
        point.value.sum ?? point.value,
      ]),
    );
  expect(await byReason("evenkeel.retries")).toEqual({ "retry-after": 1, backoff: 1 });
  expect(await byReason("evenkeel.wait.duration")).toEqual({ queue: 0, "retry-after": 2, backoff: 0.125 });
  expect((await metric("evenkeel.call.duration")).dataPoints).toMatchObject([{ value: { sum: 2.425, count: 1 } }]);
});

test("a write in doubt can be counted", async () => {
  const { api, run, metric } = setUp([500]);
  await run(api.POST("/pets"));
  const [{ attributes }] = (await metric("evenkeel.call.duration")).dataPoints;
  expect(attributes).toMatchObject({ "error.type": "server", "evenkeel.applied": "unknown" });
});

test("a raw path names no span and no metric, and an abort or a 304 is no error", async () => {
  const { fetch, run, clock, spans, seen, metric } = setUp([hang, reply(304, {}, null), 200], { propagate: false });
  const controller = new AbortController();
  clock.after(10, () => controller.abort());
  await run(fetch("/pets/7", { signal: controller.signal }).catch(() => {}));
  await run(fetch("/pets/8"));
  await run(fetch("/pets/9", { method: "PURGE" }));
  expect(spans().map(({ name, status }) => [name, status.code])).toEqual([
    ["GET", 0],
    ["GET", 0],
    ["HTTP", 0],
  ]);
  expect(spans()[2].attributes).toMatchObject({
    "http.request.method": "_OTHER",
    "http.request.method_original": "PURGE",
  });
  expect((await metric("http.client.request.duration")).dataPoints[0].attributes).toEqual(request);
  expect(seen[0].headers.has("traceparent")).toBe(false);
});

test("gauges show a limiter's queue and what is left of its quota", async () => {
  const limiter = createLimiter({
    limits: [
      { type: "concurrent", limit: 1 },
      { name: "hourly", type: "window", limit: 9, intervalMs: 3_600_000 },
    ],
  });
  const { metric } = setUp([200], { limiters: { pets: limiter } });
  const permit = await limiter.acquire();
  const waiting = [limiter.run(() => {}), limiter.run(() => {})];
  const attributes = { "evenkeel.limiter.name": "pets" };
  expect((await metric("evenkeel.limiter.queued")).dataPoints).toMatchObject([{ attributes, value: 2 }]);
  expect((await metric("evenkeel.limiter.in_flight")).dataPoints).toMatchObject([{ value: 1 }]);
  permit.release();
  await Promise.all(waiting);
  expect((await metric("evenkeel.quota.remaining")).dataPoints[1]).toMatchObject({
    attributes: { "evenkeel.quota.name": "hourly" },
    value: 6,
  });
  expect(() => createTelemetry({ limiters: limiter })).toThrow(/limiters by name/);
});

test("a request that cannot be built ends its span, and its call", async () => {
  const { api, run, spans, metric } = setUp([200]);
  await expect(run(api.GET("/pets", { body: { a: 1 } }))).rejects.toThrow(TypeError);
  expect(spans()).toMatchObject([
    { status: { code: SpanStatusCode.ERROR }, attributes: { "error.type": "bad_request" } },
  ]);
  expect((await metric("evenkeel.call.duration")).dataPoints).toHaveLength(1);
});
