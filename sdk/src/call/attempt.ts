import { redactCause } from "../errors/redact.js";
import type { Reading } from "../headers/reading.js";
import type { Permit } from "../limiter/types.js";
import { backoffMs } from "../retry/decide.js";
import { type Failure, neverConnected } from "../retry/failure.js";
import { type BodySource, isStream } from "../transport/body.js";
import { exchange, type Outgoing, type Trail } from "../transport/exchange.js";
import { type Content, discard, readInto } from "../transport/streams.js";
import { ignore, TimeoutError, within } from "../waiting.js";
import type { Call } from "./call.js";
import { authorize, headerOf } from "./credentials.js";
import { accepted, bytesToRead, refused } from "./reply.js";

export interface Attempt {
  response?: Response;
  content: Content;
  /** The body was cut, or never came. */
  broken?: boolean;
  data?: unknown;
  failure?: Failure;
}

function compose(call: Call): [url: string, init: Outgoing] {
  const { order, auth, issued, secrets } = call;
  const source = order.body as BodySource;
  const headers = auth?.type === "apiKey" && auth.in === "cookie" ? new Headers(order.headers) : order.headers;
  const init = { ...order.init, method: call.method, headers, body: typeof source === "function" ? source() : source };
  if (!auth || !issued) return [order.url, init];
  const [url, sent] = authorize(auth, issued.token, order.url, headers);
  secrets.push(issued.token, sent);
  return [url, init];
}

/** `fetch` rejects alike for a network fault and for a request that cannot be built. The second is the caller's bug. */
function checkBuildable(call: Call, { method, body }: Outgoing): void {
  try {
    new Request(call.order.url, { ...call.order.init, method, body: isStream(body) ? "" : body });
  } catch (error) {
    const { message } = redactCause(error, call.secrets) as Error;
    throw new TypeError(`Evenkeel: ${message.replaceAll(call.order.url, call.shownUrl)}`);
  }
}

async function transmit(call: Call, permit: Permit, url: string, init: Outgoing): Promise<Attempt> {
  const { order, context, auth } = call;
  const content: Content = { chunks: [] };
  const trail: Trail = {};
  const keepsPost = order.parseAs !== "response" && !init.redirect;
  let reply: { response: Response; reading: Reading } | undefined;
  let broken: Pick<Failure, "kind" | "cause"> | undefined;
  try {
    await within(context.clock, Math.min(call.policy.timeout.attemptMs, call.timeLeftMs), order.signal, async (own) => {
      init.signal = own;
      const credentialHeader = headerOf(auth ?? context.auth);
      const response = await exchange(order.transport, url, init, trail, { keepsPost, credentialHeader });
      if (own.aborted) return response.body?.cancel().catch(ignore);
      // Other calls learn of a refusal now, however slow its body is.
      reply = { response, reading: permit.observe(response) };
      await readInto(content, response, bytesToRead(call, response));
    });
  } catch (cause) {
    discard(content);
    broken = { kind: order.signal?.aborted ? "aborted" : cause instanceof TimeoutError ? "timeout" : "network", cause };
    if (!reply && broken.kind === "network") checkBuildable(call, init);
  }

  if (reply?.reading.quotas.length && context.onEvent) call.emit({ type: "limits", limits: context.limiter.limits() });
  const response = reply?.response;
  if (reply && !reply.response.ok) {
    const failure = { ...refused(call, reply.response, content, reply.reading), cause: broken?.cause };
    failure.inDoubt ||= Boolean(trail.diverted);
    if (broken?.kind === "aborted") failure.kind = "aborted";
    return { response, content, broken: Boolean(broken), failure };
  }
  if (!broken) return { response, content, ...accepted(call, response as Response, content) };
  const inDoubt = Boolean(response || trail.answered) || broken.kind !== "network" || !neverConnected(broken.cause);
  return { response, content, broken: true, failure: { ...broken, nature: "transient", inDoubt, response } };
}

/** Makes one request under a permit, and tells the limiter, the budget and the breaker how it went. */
export async function attempt(call: Call, permit: Permit, queuedMs: number): Promise<Attempt> {
  const { clock, breaker, budget, limiter } = call.context;
  const sentAt = clock.now();
  try {
    const [url, init] = compose(call);
    if (call.attempts++ === 0) call.firstSentAt = sentAt;
    call.emit({ type: "attempt", queuedMs, setHeader: (name, value) => init.headers.set(name, value) });
    const outcome = await transmit(call, permit, url, init);
    const { failure, response } = outcome;
    const now = clock.now();
    call.emit({ type: "response", status: response?.status, kind: failure?.kind, durationMs: now - sentAt });
    if (failure) call.failures.push(failure);
    if (failure?.nature === "rate_limited") {
      limiter.pause(failure.retryAfterMs ?? backoffMs(call.failures, call.policy, 0));
    }
    // A conflict that will pass comes from a server that is up.
    const isFault =
      failure?.kind === "aborted" ? undefined : failure?.nature === "transient" && failure.kind !== "conflict";
    if (isFault !== undefined) budget.record(isFault, now);
    breaker?.record(isFault, call.isTrial, now, (event) => call.emit(event));
    return outcome;
  } finally {
    permit.release();
  }
}
