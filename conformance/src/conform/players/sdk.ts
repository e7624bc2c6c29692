import { type CallOptions, createClient, createFetch, createLimiter, type Result, unwrap } from "@evenkeel/sdk";
import type { Policy } from "../../invariants/policy.js";
import { fetchPlayer } from "./plain.js";
import { type CreatePlayer, type Outcome, type Task, TOKEN } from "./player.js";

/** What the SDK's defaults promise. */
export const SDK_POLICY: Partial<Policy> = { maxAttempts: 5, minAttempts: 5, maxRateLimitRetries: 5 };

type Script = Record<string, unknown>;
type Request = (method: string, path: string, init: CallOptions & object) => Promise<Result<unknown>>;

export const sdkPlayer: CreatePlayer = (context) => {
  const { baseUrl, fetch, clock, random, limits, attemptMs, totalMs } = context;
  const options = { fetch, clock, random, limiter: createLimiter({ limits, clock }), timeout: { attemptMs, totalMs } };
  const request = createClient({ ...options, baseUrl, token: TOKEN }).request as unknown as Request;

  async function perform(task: Task): Promise<Outcome> {
    if (task.kind === "update") return fetchPlayer(() => createFetch(options), context).perform(task);
    const { kind, api, name, method, path, body, signal } = task;
    const headers = { "x-evenkeel-call": name };
    const init = { headers, signal, body, idempotencyKey: task.headers["idempotency-key"] } as CallOptions;
    if (kind === "guarded-create" && api === "celigo") {
      init.reconcile = async (look) => {
        const scripts = unwrap(await request("GET", path, { headers, signal: look.signal } as object)) as
          | Script[]
          | undefined;
        return scripts?.find((script) => script.name === name);
      };
    }
    const { error } = await request(method, path, init);
    return { ok: !error, applied: error?.applied };
  }
  return { perform };
};
