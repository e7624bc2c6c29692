import type { Middleware, MiddlewareCallbackParams } from "openapi-fetch";
import type { Call, Order } from "../call/call.js";
import { toResponse, toResult } from "../call/hand-over.js";
import { type Outcome, run } from "../call/loop.js";
import { accepted, bytesToRead, refused } from "../call/reply.js";
import { explain } from "../errors/explain.js";
import { isStreamed } from "../transport/body.js";
import { type Content, readInto } from "../transport/streams.js";
import { onAbort } from "../waiting.js";
import { fromRequest, toRequest } from "./transport.js";
import type { Result } from "./types.js";

let callsSeen = 0;

/** Runs openapi-fetch middleware once around the retry loop, in openapi-fetch's order. */
export async function runWithMiddleware(
  middleware: Middleware[],
  details: { params: object; options: object },
  order: Order,
  start: (order: Order) => Call,
): Promise<Result> {
  // A Request leaves a listener on its signal, so it gets one of our own.
  const controller = new AbortController();
  const { signal } = controller;
  function follow(source: Order["signal"]): () => void {
    const abort = (): void => controller.abort(source?.reason);
    if (source?.aborted) abort();
    return onAbort(source, abort);
  }
  const streamed = isStreamed(order.body) && order.body;
  const { url, method, headers, init } = order;
  const request = toRequest(url, {
    ...init,
    method,
    headers,
    signal,
    body: streamed ? null : (order.body as BodyInit),
  });
  const given = { ...details, request, schemaPath: order.route, id: `${++callsSeen}` } as MiddlewareCallbackParams;
  const unfollow = follow(order.signal);
  try {
    let response: Response | undefined;
    for (const each of middleware) {
      const answer = response ?? (await each.onRequest?.({ ...given }));
      if (answer && "status" in answer) response = answer;
      else if (answer) given.request = answer;
    }
    follow(given.request.signal);
    const final = fromRequest(given.request);
    const redirect = final.init.redirect === "follow" ? init.redirect : final.init.redirect;
    const call = start({
      ...order,
      ...final,
      signal,
      body: streamed || final.body,
      init: { ...init, ...final.init, redirect },
    });
    if (response) return await interpret(call, response, {});

    const outcome = await run(call);
    const outward = middleware.toReversed();
    const ours = toResponse(outcome, order.signal);
    let answer: Response | Error = ours;
    for (const each of outward) {
      if (answer instanceof Error) answer = (await each.onError?.({ ...given, error: answer })) || answer;
    }
    if (answer instanceof Error) {
      if (answer !== ours) throw answer;
      return toResult(call, outcome);
    }
    for (const each of outward) answer = (await each.onResponse?.({ ...given, response: answer })) || answer;
    const isStream = order.parseAs === "stream" && !outcome.error;
    return answer === ours && !isStream ? toResult(call, outcome) : await interpret(call, answer, outcome);
  } finally {
    unfollow();
  }
}

/** The result for a reply that middleware made. A failure that it makes of a success leaves the write in doubt. */
async function interpret(call: Call, response: Response, { error }: Outcome): Promise<Result> {
  const { attempts } = call;
  if (response.ok && call.order.parseAs === "stream") return { data: response.body, response, attempts };
  const content: Content = { chunks: [] };
  await readInto(content, response, bytesToRead(call, response));
  const { data, failure } = response.ok
    ? accepted(call, response, content)
    : { data: undefined, failure: refused(call, response, content, { retryAfterMs: error?.retryAfterMs }) };
  if (!failure) return { data, response, attempts };
  call.failures.push({ ...failure, inDoubt: attempts > 0 && !error });
  return { error: explain(call, { exhausted: error?.exhausted }), response, attempts };
}
