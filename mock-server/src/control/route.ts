import type { MockRequest, Problem, Reply } from "../engine/backend.js";
import type { Engine } from "../engine/engine.js";
import type { Scope } from "../engine/scope.js";

export interface ControlCall {
  engine: Engine;
  /** The one that the `x-evenkeel-scope` header or `?scope=` names, else the server's own. */
  scope: Scope;
  request: MockRequest;
  query: URLSearchParams;
  /** What stood in the place of `{id}`. */
  id: string;
  /** The body, parsed. */
  body(): Promise<unknown>;
}

/** By method and path under `/__evenkeel`. An `InputError` becomes a 400. */
export type ControlRoutes = Record<string, (call: ControlCall) => Reply | Promise<Reply>>;

export const ok = (json: unknown): Reply => ({ status: 200, json });

export const refuse = (status: number, ...errors: Problem[]): Reply => ({ status, json: { errors } });
