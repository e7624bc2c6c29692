import type {
  ClientOptions as FetchClientOptions,
  FetchOptions,
  FetchResponse,
  Middleware,
  ParseAs,
} from "openapi-fetch";
import type { ErrorKind, EvenkeelError } from "../errors/error.js";
import type { LimitStatus } from "../limiter/limit.js";
import type { Limiter } from "../limiter/types.js";
import type { CallOptions, ResilienceOptions } from "../options.js";

export interface ClientOptions extends ResilienceOptions, FetchClientOptions {
  baseUrl: string;
}

/** A call resolves with `data` or with `error`, never both. */
export type Result<Data = unknown, Failed = EvenkeelError> =
  | {
      data: Data;
      error?: undefined;
      response: Response;
      attempts: number;
      /** The write was in doubt, and then found. `response` stands in for the reply that was lost. */
      reconciled?: true;
    }
  | { data?: undefined; error: Failed; response?: Response; attempts: number; reconciled?: undefined };

type Method = "get" | "put" | "post" | "delete" | "options" | "head" | "patch" | "trace";
type Media = `${string}/${string}`;
type Empty = Record<never, never>;

/** The paths of a client that has no document: any path, any body, unknown data. */
type AnyPaths = Record<string, Record<Method, "untyped">>;
type UntypedInit = Omit<FetchOptions<unknown>, "priority" | "params" | "body" | "bodySerializer"> & {
  params?: Partial<Record<"path" | "query" | "header", Record<string, unknown>>>;
  body?: unknown;
  bodySerializer?(body: never): unknown;
};

type Answer<Responses, As = "json"> = FetchResponse<{ responses: Responses }, { parseAs: As }, Media>;
type ResponsesOf<Operation> = Operation extends { responses: infer Responses } ? Responses : Empty;
type Or<First, Second> = [First] extends [never] ? Second : First;
type BodyAt<Responses, Status> = NonNullable<Answer<Pick<Responses, Status & keyof Responses>>["error"]>;

interface Statuses {
  unauthorized: 401;
  forbidden: 403;
  not_found: 404;
  conflict: 409 | 412;
  validation: 422;
  rate_limited: 429 | 403;
}

/** The body declared for a kind's statuses, else for their range or by default, else any declared error. */
type BodyOf<Responses, Kind> = Kind extends "network" | "circuit_open" | "queue_full" | "queue_timeout"
  ? undefined
  : Or<
      Kind extends keyof Statuses
        ? Or<BodyAt<Responses, Statuses[Kind]>, Or<BodyAt<Responses, "4XX">, BodyAt<Responses, "default">>>
        : Kind extends "server"
          ? BodyAt<Responses, 500 | 501 | 502 | 503 | 504 | "5XX" | "default">
          : Kind extends "bad_request"
            ? BodyAt<Omit<Responses, Statuses[keyof Statuses] | 500 | 501 | 502 | 503 | 504 | "5XX">, PropertyKey>
            : never,
      Or<BodyAt<Responses, PropertyKey>, unknown>
    >;

/** An operation's error. Testing its `kind` narrows its `body`. */
export type OperationError<Operation> = {
  [Kind in ErrorKind]: EvenkeelError<Kind, BodyOf<ResponsesOf<Operation>, Kind>>;
}[ErrorKind];

type Unparsed = { json: unknown; text: string; blob: Blob; arrayBuffer: ArrayBuffer; stream: Response["body"] };

type DataOf<Operation, As> = Operation extends "untyped"
  ? Unparsed[As & ParseAs]
  : Exclude<Answer<ResponsesOf<Operation>, As>, { data?: never; error: unknown }>["data"];

type Init<Operation, As> = (Operation extends "untyped" ? UntypedInit : Omit<FetchOptions<Operation>, "priority">) &
  CallOptions<NoInfer<DataOf<Operation, As>>> & { parseAs?: As; [forMiddleware: string]: unknown };

type Arguments<Operation, As> =
  Empty extends Init<Operation, "json"> ? [init?: Init<Operation, As>] : [init: Init<Operation, As>];

type PathsWith<Paths, Verb extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends Record<Verb, unknown> ? Path : never;
}[keyof Paths];

type OperationAt<Paths, Path, Verb> = Paths[Path & keyof Paths][Verb & keyof Paths[Path & keyof Paths]];

type Outcome<Operation, As> = Promise<Result<DataOf<Operation, As>, OperationError<Operation>>>;

type ClientMethod<Paths, Verb extends Method> = <Path extends PathsWith<Paths, Verb>, As extends ParseAs = "json">(
  path: Path,
  ...init: Arguments<OperationAt<Paths, Path, Verb>, As>
) => Outcome<OperationAt<Paths, Path, Verb>, As>;

export interface Client<Paths = AnyPaths> {
  GET: ClientMethod<Paths, "get">;
  PUT: ClientMethod<Paths, "put">;
  POST: ClientMethod<Paths, "post">;
  DELETE: ClientMethod<Paths, "delete">;
  OPTIONS: ClientMethod<Paths, "options">;
  HEAD: ClientMethod<Paths, "head">;
  PATCH: ClientMethod<Paths, "patch">;
  TRACE: ClientMethod<Paths, "trace">;
  request<Verb extends Method, Path extends PathsWith<Paths, Verb>, As extends ParseAs = "json">(
    method: Verb,
    path: Path,
    ...init: Arguments<OperationAt<Paths, Path, Verb>, As>
  ): Outcome<OperationAt<Paths, Path, Verb>, As>;
  /** Adds openapi-fetch middleware. It runs once for each call, around all of its attempts. */
  use(...middleware: Middleware[]): void;
  eject(...middleware: Middleware[]): void;
  /** What is known of each limit and quota. */
  limits(): LimitStatus[];
  limiter: Limiter;
}

export type { AnyPaths, UntypedInit };
