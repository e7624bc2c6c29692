import { entryFor } from "../journal/arrival.js";
import type { JournalEntry } from "../journal/entry.js";
import { Admission } from "../limits/gate.js";
import type { Firing } from "../scenario/rules.js";
import type { Call, MockRequest, Reply, Route } from "./backend.js";
import { type Connection, toWire, type WireReply } from "./connection.js";
import { Exchange } from "./exchange.js";
import { headersOf, statusReply, UNHANDLED, withBody } from "./fault-reply.js";
import { MAX_ACCOUNTS, type Scope } from "./scope.js";

export const MAX_BODY_BYTES = 16 * 1024 * 1024;
export const TOO_LARGE = `The body is over the mock's limit of ${MAX_BODY_BYTES >> 20} MiB.`;
const DEFAULT_LATE_MS = 500;

export interface Arrival extends MockRequest, Pick<JournalEntry, "startTick" | "connection"> {
  /** A host stops keeping a body once it is over the limit, and says so. */
  tooLarge: boolean;
}

type Eventually<T> = T | Promise<T>;
type Admitted = Omit<Call, "input">;

/** The way of one request: route → auth → limits → fault before → validate → handler → fault after → journal. */
export function serve(
  scope: Scope,
  request: Arrival,
  connection: Connection,
  onEnd: (entry: JournalEntry, scope: string) => void,
): Exchange {
  const { backend, clock } = scope.surroundings;
  const at = clock.now();
  const routed = backend.route(request);
  const route: Route = "refusal" in routed ? { pathParams: {} } : routed;
  const { operation } = route;
  const { credential, refusal } = backend.authenticate(request, route);
  const account = scope.accountOf(credential);
  const entry = entryFor(request, { at, api: backend.api, operation, credential, account: account ?? "none" });
  const exchange = new Exchange(scope, entry, connection, onEnd);
  const errorReply = (status: number, code: string, message: string): Reply =>
    backend.errorReply(status, [{ code, message }], route);

  function decide(): Eventually<void> {
    if ("refusal" in routed) return exchange.finish(toWire(routed.refusal));
    if (refusal) return exchange.finish(toWire(refusal));
    if (request.tooLarge) return exchange.finish(toWire(errorReply(413, "payload_too_large", TOO_LARGE)));
    if (!account) {
      const message = `The mock keeps at most ${MAX_ACCOUNTS} accounts. Use a known credential, or reset it.`;
      return exchange.finish(toWire(errorReply(507, "too_many_accounts", message)));
    }

    if (scope.limiters.length > 0) exchange.admission = new Admission(scope.limiters, request, operation, account, at);
    const limited = exchange.admission?.refusal;
    if (limited) {
      entry.rule = limited.rule;
      const reply = withBody(errorReply(limited.status, "too_many_requests", limited.message), limited.json);
      return exchange.finish(toWire(reply), limited.headers);
    }

    const admitted = { request, route, credential };
    const firing = scope.rules(request, operation, at);
    if (firing) return stage(exchange, admitted, firing);
    return andThen(handle(exchange, admitted), (reply) => exchange.finish(reply));
  }

  function fail(error: unknown): void {
    const message = `The mock itself failed: ${error instanceof Error ? error.message : error}`;
    exchange.finish(toWire({ status: 500, json: { errors: [{ code: "mock_failure", message }] } }));
  }
  try {
    const deciding = decide();
    if (deciding instanceof Promise) deciding.catch(fail);
  } catch (error) {
    fail(error);
  }
  if (!exchange.isOver) scope.pending.add(exchange);
  return exchange;
}

/** Most steps need no waiting. Going straight on is faster, and lets no other request in between. */
function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

function handle({ scope, entry }: Exchange, admitted: Admitted, dress = toWire): Eventually<WireReply> {
  const { store, surroundings } = scope;
  const { request, route, credential } = admitted;
  return andThen(surroundings.backend.validate(request, route), (input) => {
    if ("refusal" in input) return dress(input.refusal);
    return andThen(store.handle({ request, route, credential, input }), ({ reply, applied, effect, replayed }) => {
      entry.applied = applied;
      if (applied) entry.appliedAt = surroundings.clock.now();
      if (effect) entry.effect = effect;
      if (replayed) entry.replayed = true;
      return dress(reply);
    });
  });
}

async function stage(exchange: Exchange, admitted: Admitted, { fault, rule, delayMs }: Firing): Promise<void> {
  const { entry, scope } = exchange;
  const { backend } = scope.surroundings;
  const { when = "before", network } = fault;
  const dress = (reply: Reply): WireReply => toWire(withBody(reply, fault.body));
  entry.fault = fault;
  entry.rule = rule;

  if (when === "late") applyLater(exchange, admitted, delayMs + (fault.lateMs ?? DEFAULT_LATE_MS));
  if (when !== "after" && delayMs > 0) await linger(exchange, admitted, delayMs);
  if (exchange.isOver) return;
  if (fault.conflict) await letRivalIn(exchange, admitted);

  const status = fault.status ?? (fault.conflict && when === "before" ? 409 : undefined);
  const isRead = entry.method === "GET" || entry.method === "HEAD";
  const showsRealReply = !network || (isRead && (network === "truncate" || network === "stall"));
  const isHandled = when === "after" || (status === undefined && showsRealReply);
  const real = isHandled ? await handle(exchange, admitted, dress) : undefined;
  if (when === "after" && delayMs > 0) await linger(exchange, admitted, delayMs);

  const reply = status === undefined ? (real ?? dress(UNHANDLED)) : dress(statusReply(status, backend, admitted.route));
  exchange.finish(reply, headersOf(fault), network);
}

async function linger(exchange: Exchange, admitted: Admitted, delayMs: number): Promise<void> {
  const release = exchange.scope.store.hold?.(admitted);
  await exchange.delay(delayMs);
  release?.();
}

async function letRivalIn({ scope, entry }: Exchange, admitted: Admitted): Promise<void> {
  const { store } = scope;
  const input = await scope.surroundings.backend.validate(admitted.request, admitted.route);
  const rival = "refusal" in input ? undefined : store.rival({ ...admitted, input });
  if (rival) entry.rival = rival;
}

/** The write is already on its way, so the client's leaving does not stop it. A reset does. */
function applyLater(exchange: Exchange, admitted: Admitted, afterMs: number): void {
  const { pending, surroundings } = exchange.scope;
  const write = {
    cancel: surroundings.clock.after(afterMs, async () => {
      try {
        await handle(exchange, admitted);
      } catch {
        // Nobody is left to tell; the entry shows that nothing was applied.
      }
      pending.delete(write);
    }),
  };
  pending.add(write);
}
