import { demand } from "../checks.js";
import { redact } from "../errors/redact.js";
import { type EventDetail, notify } from "../events.js";
import type { Auth, CallOptions } from "../options.js";
import type { Failure } from "../retry/failure.js";
import { type Policy, withOptions } from "../retry/policy.js";
import type { BodySource } from "../transport/body.js";
import type { Transport } from "../transport/exchange.js";
import type { Signal } from "../waiting.js";
import type { Context } from "./context.js";
import { headerOf, type Issued } from "./credentials.js";

/** A request as the caller made it. */
export interface Order {
  url: string;
  method: string;
  headers: Headers;
  body: BodySource | Request;
  /** The rest of what `fetch` takes. */
  init: RequestInit;
  signal: Signal;
  /** The path template, or the path. */
  route: string;
  /** `response` leaves the body to the caller, as `fetch` does. */
  parseAs: "json" | "text" | "blob" | "arrayBuffer" | "stream" | "response";
  transport: Transport;
  /** The token is not for this URL. */
  isForeign?: boolean;
}

const READS = ["GET", "HEAD", "OPTIONS"];
const REPEATABLE = [...READS, "PUT", "DELETE"];
let callsMade = 0;

// `crypto.randomUUID` is missing on pages served over plain HTTP.
const randomKey = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    ((crypto.getRandomValues(new Uint8Array(1))[0] as number) % 16).toString(16),
  );

/** One call: its request, its policy, and what has happened so far. */
export class Call {
  readonly id = ++callsMade;
  readonly method: string;
  readonly policy: Policy;
  readonly startedAt: number;
  readonly hasKey: boolean;
  readonly repeatable: boolean;
  readonly mayWrite: boolean;
  readonly cost: number | undefined;
  /** How the token travels, if this call carries it. */
  readonly auth: Auth | undefined;
  readonly failures: Failure[] = [];
  /** The credentials that were sent, to be kept out of errors. */
  readonly secrets: string[] = [];
  attempts = 0;
  firstSentAt = 0;
  issued: Issued | undefined;
  /** The present attempt is the one that a half-open breaker let through. */
  isTrial = false;

  constructor(
    readonly context: Context,
    readonly order: Order,
    readonly options: CallOptions,
  ) {
    const { method, headers } = order;
    const operation = context.operationOf(`${method} ${order.route}`, this.isTemplate) ?? {};
    const { repeat = operation.repeat, idempotencyKey: key, reconcile } = options;
    demand(!repeat || repeat === "safe" || repeat === "unsafe", "repeat", '"safe" or "unsafe"', repeat);
    demand(key === undefined || key === true || (key && typeof key === "string"), "idempotencyKey", "a text or true");
    demand(!reconcile || typeof reconcile === "function", "reconcile", "a function");

    const keyHeader = operation.idempotencyHeader ?? (key && "Idempotency-Key");
    if (keyHeader && (typeof key === "string" || !headers.get(keyHeader))) {
      headers.set(keyHeader, typeof key === "string" ? key : randomKey());
    }
    const auth = !order.isForeign && context.tokens && (operation.auth ?? context.auth);
    const ownCredential = headers.get(headerOf(auth || context.auth) ?? "authorization");
    if (ownCredential) this.secrets.push(ownCredential.replace(/^\w+ /, ""));

    this.method = method;
    this.auth = auth && !(ownCredential && headerOf(auth)) ? auth : undefined;
    this.policy = withOptions(context.policy, options);
    this.hasKey = Boolean(keyHeader);
    this.repeatable = this.hasKey || (repeat ? repeat === "safe" : REPEATABLE.includes(method));
    this.mayWrite = repeat === "unsafe" || !READS.includes(method);
    this.cost = options.cost ?? operation.cost;
    this.startedAt = context.clock.now();
  }

  /** The URL without its query or password, either of which may be a credential. */
  get shownUrl(): string {
    return redact(this.order.url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//"), this.secrets);
  }

  get isTemplate(): boolean {
    return this.order.parseAs !== "response";
  }

  get timeLeftMs(): number {
    return this.startedAt + this.policy.timeout.totalMs - this.context.clock.now();
  }

  emit(detail: EventDetail): void {
    const { onEvent, clock } = this.context;
    if (!onEvent) return;
    const { id: call, method, shownUrl: url, attempts: attempt, isTemplate } = this;
    const route = redact(this.order.route.replace(/\?.*/s, ""), this.secrets);
    notify(onEvent, { ...detail, call, method, url, route, isTemplate, attempt, at: clock.now() });
  }
}
