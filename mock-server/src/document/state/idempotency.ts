import type { Call, Outcome, Reply } from "../../engine/backend.js";
import { unquote } from "../request/parameters.js";
import { hash } from "../sample/random.js";

const maxKeys = 10_000;
const maxCharacters = 32 * 2 ** 20;

/**
 * Runs a write once for each idempotency key, and replays its reply, error or not. A write is applied in one step,
 * so no repeat ever finds the first still running. The oldest keys are forgotten first.
 */
export function createIdempotency(refuseReuse: (call: Call) => Reply) {
  const results = new Map<string, { fingerprint: string; reply: Reply; size: number }>();
  let characters = 0;

  return (call: Call, run: () => Outcome): Outcome => {
    const { operation } = call.route;
    const header = operation?.idempotencyHeader && call.request.headers[operation.idempotencyHeader.toLowerCase()];
    if (!header) return run();
    const key = JSON.stringify([call.credential, operation.id, unquote(header)]);
    const fingerprint = fingerprintOf(call);
    const earlier = results.get(key);
    if (earlier) {
      if (earlier.fingerprint !== fingerprint) return { reply: refuseReuse(call), applied: false };
      const headers = { ...earlier.reply.headers, "idempotent-replayed": "true" };
      return { reply: { ...earlier.reply, headers }, applied: false, replayed: true };
    }

    const outcome = run();
    const size = key.length + (outcome.reply.body?.length ?? 0);
    results.set(key, { fingerprint, reply: outcome.reply, size });
    characters += size;
    while (results.size > maxKeys || characters > maxCharacters) {
      const [oldestKey, oldest] = results.entries().next().value as [string, { size: number }];
      results.delete(oldestKey);
      characters -= oldest.size;
    }
    return outcome;
  };
}

/** Of the parsed request, as a multipart form has a new boundary each time that it is built. */
function fingerprintOf({ input }: Call): string {
  const body = input.body instanceof Uint8Array ? new TextDecoder("latin1").decode(input.body) : input.body;
  const text = JSON.stringify([input.path, input.query, body]);
  return `${text.length} ${hash(text)}`;
}
