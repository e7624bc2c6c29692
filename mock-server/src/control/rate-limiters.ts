import type { Reply } from "../engine/backend.js";
import type { Scope } from "../engine/scope.js";
import { Limiter } from "../limits/limiter.js";
import { limitMisfits } from "../scenario/check.js";
import { type Misfit, misfits } from "../scenario/shape.js";
import { wholeNumberIn } from "./query.js";
import {
  configMisfits,
  createShape,
  DEFAULT_TIMEOUTS,
  patchedConfig,
  patchShape,
  type RateLimiter,
  toConfig,
  toLimit,
} from "./rate-limiter-fields.js";
import { type ControlCall, type ControlRoutes, ok, refuse } from "./route.js";

const MAX_LIMITERS = 1000;

const records = new WeakMap<Limiter, RateLimiter>();

const timestamp = (at: number): string => new Date(at).toISOString().replace(/\.\d+Z$/, "Z");
const newId = (scope: Scope): string => `rl_${(++scope.limitersNamed).toString(36).padStart(6, "0")}`;

/** A scenario's limit gets its record when it is first asked for. */
function recordOf(limiter: Limiter, scope: Scope): RateLimiter {
  const { name, limit } = limiter;
  const created_at = timestamp(scope.startedAt);
  const record = records.get(limiter) ?? {
    id: newId(scope),
    name,
    type: limit.type,
    config: toConfig(limit),
    timeouts: DEFAULT_TIMEOUTS,
    match: limit.match,
    headers: limit.headers,
    created_at,
    updated_at: created_at,
  };
  records.set(limiter, record);
  return record;
}

function refuseMisfits(found: Misfit[]): Reply | undefined {
  const problems = found.slice(0, 100).map(({ place, message }) => ({
    code: "invalid_input",
    message: `${place || "The body"} ${message}`,
    field: place || undefined,
  }));
  return problems.length > 0 ? refuse(400, ...problems) : undefined;
}

function refuseContradictions(record: RateLimiter, scope: Scope): Reply | undefined {
  const found = limitMisfits(toLimit(record), "", scope.surroundings.backend.api).map(({ place, message }) => ({
    place: place.startsWith("match")
      ? place
      : `config.${place === "burst" && record.config.capacity ? "capacity" : place}`,
    message,
  }));
  return refuseMisfits([...configMisfits(record), ...found]);
}

function withLimiter(act: (limiter: Limiter, record: RateLimiter, call: ControlCall) => Reply | Promise<Reply>) {
  return (call: ControlCall): Reply | Promise<Reply> => {
    const limiter = call.scope.limiters.find((candidate) => records.get(candidate)?.id === call.id);
    if (limiter) return act(limiter, recordOf(limiter, call.scope), call);
    return refuse(404, { code: "not_found", message: "No rate limiter has this id." });
  };
}

export const rateLimiterRoutes: ControlRoutes = {
  "GET /v1/rate-limiters": ({ scope, query }) => {
    const offset = wholeNumberIn(query, "offset") ?? 0;
    const page = scope.limiters.slice(offset, offset + (wholeNumberIn(query, "limit") ?? 100));
    return ok({ total: scope.limiters.length, rate_limiters: page.map((limiter) => recordOf(limiter, scope)) });
  },

  "POST /v1/rate-limiters": async ({ scope, body }) => {
    const fields = (await body()) as RateLimiter;
    const refusal = refuseMisfits(misfits(fields, createShape)) ?? refuseContradictions(fields, scope);
    if (refusal) return refusal;
    if (scope.limiters.some(({ name }) => name === fields.name)) {
      return refuse(409, {
        code: "conflict",
        message: `A rate limiter is already named "${fields.name}".`,
        field: "name",
      });
    }
    if (scope.limiters.length >= MAX_LIMITERS) {
      return refuse(400, {
        code: "invalid_input",
        message: `There can be ${MAX_LIMITERS} rate limiters. Delete one first.`,
      });
    }
    const { backend, clock } = scope.surroundings;
    const now = timestamp(clock.now());
    const timeouts = { ...DEFAULT_TIMEOUTS, ...fields.timeouts };
    const record = Object.assign({ id: newId(scope) }, fields, { timeouts, created_at: now, updated_at: now });
    const limiter = new Limiter(record.id, record.name, toLimit(record), backend.api);
    records.set(limiter, record);
    scope.limiters.push(limiter);
    return { status: 201, json: record };
  },

  "GET /v1/rate-limiters/{id}": withLimiter((_limiter, record) => ok(record)),

  "PATCH /v1/rate-limiters/{id}": withLimiter(async (limiter, _record, { scope, body }) => {
    const changes = (await body()) as Partial<RateLimiter>;
    const wrongShape = refuseMisfits(misfits(changes, patchShape));
    if (wrongShape) return wrongShape;
    const old = recordOf(limiter, scope);
    const record = {
      ...old,
      ...changes,
      config: patchedConfig(old.config, changes.config),
      timeouts: { ...old.timeouts, ...changes.timeouts },
      updated_at: timestamp(scope.surroundings.clock.now()),
    };
    const refusal = refuseContradictions(record, scope);
    if (refusal) return refusal;
    limiter.change({ ...limiter.limit, ...toLimit(record) });
    records.set(limiter, record);
    return ok(record);
  }),

  "DELETE /v1/rate-limiters/{id}": withLimiter((limiter, { id }, { scope }) => {
    scope.limiters = scope.limiters.filter((other) => other !== limiter);
    return ok({ deleted: true, id });
  }),
};
