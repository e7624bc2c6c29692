import type { Call, Outcome, Reply, Store } from "../../engine/backend.js";
import { unquote } from "../request/parameters.js";
import { hash } from "../sample/random.js";

const maxKeys = 10_000;
const maxCharacters = 32 * 2 ** 20;
const reused = "This idempotency key came with another request. Use a new key.";
const inUse = "A request with this idempotency key is still running. Send it again later.";

/** Runs a write once for each idempotency key, and replays its reply, error or not. The oldest keys are forgotten first. */
export function createIdempotency(refusal: (call: Call, status: number, code: string, message: string) => Reply) {
  const results = new Map<string, { fingerprint: string; reply: Reply; size: number }>();
  const running = new Set<string>();
  let characters = 0;

  const hold: Store["hold"] = (call) => {
    const key = keyOf(call);
    if (!key || running.has(key)) return undefined;
    running.add(key);
    return () => void running.delete(key);
  };

  function once(call: Call, run: () => Outcome): Outcome {
    const key = keyOf(call);
    if (!key) return run();
    const fingerprint = fingerprintOf(call);
    const earlier = results.get(key);
    if (earlier && earlier.fingerprint !== fingerprint) {
      return { reply: refusal(call, 422, "idempotency_key_reused", reused), applied: false };
    }
    if (running.has(key)) return { reply: refusal(call, 409, "idempotency_key_in_use", inUse), applied: false };
    if (earlier) {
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
  }

  return { once, hold };
}

function keyOf({ request, route: { operation }, credential }: Omit<Call, "input">): string | undefined {
  const header = operation?.idempotencyHeader && request.headers[operation.idempotencyHeader.toLowerCase()];
  return header ? JSON.stringify([credential, operation.id, unquote(header)]) : undefined;
}

/** Of the parsed request, as a multipart form has a new boundary each time that it is built. */
function fingerprintOf({ input }: Call): string {
  const body = input.body instanceof Uint8Array ? new TextDecoder("latin1").decode(input.body) : input.body;
  const text = JSON.stringify([input.path, input.query, body]);
  return `${text.length} ${hash(text)}`;
}
