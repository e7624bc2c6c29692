import { dashboardRoutes } from "../dashboard/routes.js";
import { presets } from "../scenario/presets.js";
import { scenarioSchema } from "../scenario/schema.js";
import { wholeNumberIn } from "./query.js";
import { rateLimiterRoutes } from "./rate-limiters.js";
import { type ControlRoutes, ok } from "./route.js";

export const controlRoutes: ControlRoutes = {
  "GET /health": () => ok({ status: "ok" }),
  "GET /metrics": ({ engine }) => ({
    status: 200,
    headers: { "content-type": "text/plain; version=0.0.4; charset=utf-8" },
    body: engine.metrics.render(),
  }),

  "GET /scenario": ({ scope }) => ok(scope.scenario),
  "PUT /scenario": async ({ engine, scope, body }) => {
    engine.setScenario(scope, await body());
    return ok(scope.scenario);
  },
  "GET /scenario.schema.json": () => ok(scenarioSchema),
  "GET /presets": () => ok(presets),
  "POST /reset": ({ scope }) => {
    scope.reset();
    return ok({ reset: true });
  },

  "GET /journal": ({ scope, query }) =>
    ok(scope.journal.read({ after: wholeNumberIn(query, "after"), limit: wholeNumberIn(query, "limit") })),
  "GET /status": ({ engine, scope }) => {
    const { backend, clock } = engine.surroundings;
    const now = clock.now();
    const quotas = scope.limiters.flatMap((limiter) =>
      [...limiter.meters].map(([account, meter]) => {
        const { name, capacity, remaining, resetMs } = limiter.read(meter, now);
        return { name, rule: limiter.rule, account, limit: capacity, remaining, resetAt: now + resetMs };
      }),
    );
    return ok({ title: backend.api?.title, now, resets: scope.resets, scopes: engine.scopeNames, quotas });
  },
  "DELETE /scope": ({ engine, scope }) => {
    engine.dropScope(scope.name);
    return ok({ deleted: true });
  },

  ...rateLimiterRoutes,
  ...dashboardRoutes,
};
