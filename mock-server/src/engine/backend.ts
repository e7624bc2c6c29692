import type { Api, Operation } from "@evenkeel/spec/table";
import type { Effect } from "../journal/entry.js";
import type { Clock } from "./clock.js";

/** A request as plain data, the same from every host. */
export interface MockRequest {
  /** In upper case. */
  method: string;
  /** Such as `http://127.0.0.1:4010`, for links in replies. */
  origin: string;
  /** Still percent-encoded. */
  path: string;
  /** Without its `?`. */
  query: string;
  /** Names in lower case. */
  headers: Record<string, string | undefined>;
  body: Uint8Array;
}

export interface Reply {
  status: number;
  /** Names in lower case. */
  headers?: Record<string, string>;
  /** Each goes in a `Set-Cookie` header of its own. */
  cookies?: string[];
  /** Sent as JSON, and as `application/json` unless `headers` say otherwise. The engine serialises it at once. */
  json?: unknown;
  /** Sent as it is. */
  body?: string | Uint8Array;
}

export interface Route {
  /** Absent only behind a proxy, for a request that no document describes. */
  operation?: Operation;
  /** Decoded path parameters. */
  pathParams: Record<string, string>;
}

/** A valid request, parsed and coerced by its operation's schemas. */
export interface Input {
  path: Record<string, unknown>;
  query: Record<string, unknown>;
  body: unknown;
}

export interface Problem {
  code: string;
  message: string;
  /** A dotted path into the body, or a parameter's name. */
  field?: string;
}

export interface Call {
  request: MockRequest;
  route: Route;
  input: Input;
  /** The request's credential, or empty: it picks the account. */
  credential: string;
}

export interface Outcome {
  reply: Reply;
  /** Whether a write took effect. */
  applied: boolean;
  effect?: Effect;
  replayed?: boolean;
}

/** What stands behind the limits and the faults: the twin, replies made from a document, or a proxy. */
export interface Backend {
  api?: Api;
  /** A refusal here is a 404 or a 405. */
  route(request: MockRequest): Route | { refusal: Reply };
  authenticate(request: MockRequest, route: Route): { credential: string; refusal?: Reply };
  validate(request: MockRequest, route: Route): Input | { refusal: Reply } | Promise<Input | { refusal: Reply }>;
  /** An error in the API's own shape. */
  errorReply(status: number, problems: Problem[], route?: Route): Reply;
  /** Fresh state, for a start or a reset. Throws an `InputError` where `data` is wrong. */
  open(world: World): Store;
  close?(): void;
}

export interface World {
  clock: Clock;
  /** The scenario's seed. Derive chance from it, so that a run replays. */
  seed: number;
  /** The scenario's `data`. */
  data?: unknown;
}

export interface Store {
  handle(call: Call): Outcome | Promise<Outcome>;
  /** Changes the resource that the call is about, as another writer would. Undefined where there is none. */
  rival(call: Call): Effect | undefined;
  /** Told that a request waits out a delay, and so is still running. Returns the function that says it no longer does. */
  hold?(call: Omit<Call, "input">): (() => void) | undefined;
  /** Takes a new scenario's `data` and keeps the state, or returns false where that needs a fresh store. */
  adopt?(data: unknown): boolean;
}
