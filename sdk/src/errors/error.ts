export type ErrorKind =
  | "unauthorized"
  | "forbidden"
  | "not_found"
  | "conflict"
  | "validation"
  | "bad_request"
  | "rate_limited"
  | "server"
  | "timeout"
  | "network"
  | "aborted"
  | "invalid_response"
  | "circuit_open"
  | "queue_full"
  | "queue_timeout";

/** One complaint of the server's, whatever envelope it came in. */
export interface ErrorDetail<Code extends string = string> {
  code?: Code;
  message: string;
  /** A dotted path into the request, such as `lines.0.sku`. */
  field?: string;
}

type Facts = "status" | "errors" | "transient" | "exhausted" | "retryAfterMs" | "requestId" | "attempts" | "applied";

export interface ErrorInit<Kind extends ErrorKind = ErrorKind, Body = unknown>
  extends Partial<Pick<EvenkeelError, Facts>> {
  kind: Kind;
  message: string;
  body?: Body;
  cause?: unknown;
}

/** Why a call failed, and what is known of its effect. */
export class EvenkeelError<Kind extends ErrorKind = ErrorKind, Body = unknown> extends Error {
  override readonly name = "EvenkeelError";
  readonly kind!: Kind;
  /** Of the last reply, if one came. */
  readonly status: number | undefined;
  readonly errors: ErrorDetail[] = [];
  /** The messages of `errors`, by field path. */
  readonly fields: Record<string, string[]>;
  /** The reply's JSON, or else the start of its text. */
  readonly body: Body | undefined;
  /** The cause may pass by itself. Look at `applied` before you send a write again. */
  readonly transient: boolean = false;
  /** The retries or the time ran out. */
  readonly exhausted: boolean = false;
  /** The wait that the server asked for. */
  readonly retryAfterMs: number | undefined;
  readonly requestId: string | undefined;
  /** How many requests were made. */
  readonly attempts: number = 0;
  /** Whether the write may have taken effect. */
  readonly applied: "no" | "unknown" = "no";

  constructor({ message, cause, ...facts }: ErrorInit<Kind, Body>) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)));
    const fields = new Map<string, string[]>();
    for (const { field, message } of this.errors) {
      if (field) fields.get(field)?.push(message) ?? fields.set(field, [message]);
    }
    this.fields = Object.fromEntries(fields);
  }

  toJSON(): object {
    return { ...this, message: this.message };
  }
}

/** Like `instanceof`, but also true across two installed copies of the SDK. */
export function isEvenkeelError(value: unknown): value is EvenkeelError {
  return (value as Error | undefined)?.name === "EvenkeelError";
}
