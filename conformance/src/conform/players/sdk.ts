import {
  type Client,
  createClient,
  createFetch,
  createLimiter,
  EvenkeelError,
  type ResilientFetch,
} from "@evenkeel/sdk";
import type { Policy } from "../../invariants/policy.js";
import { celigoHelpers } from "../celigo/helpers.js";
import { type CreatePlayer, type Outcome, type Task, TOKEN } from "./player.js";

/** What the SDK's defaults promise. */
export const SDK_POLICY: Partial<Policy> = { maxAttempts: 5, minAttempts: 5, maxRateLimitRetries: 5 };

/** Uses each way into the SDK, all on one limiter: the typed client, `createFetch`, and Celigo's helpers. */
export const sdkPlayer: CreatePlayer = ({ baseUrl, fetch, clock, random, limits, attemptMs, totalMs }) => {
  const limiter = createLimiter({ limits, clock });
  const options = { baseUrl, token: TOKEN, fetch, clock, random, limiter, timeout: { attemptMs, totalMs } };
  const helpers = celigoHelpers(options);
  let client: Client | undefined;
  let send: ResilientFetch | undefined;

  async function perform(task: Task): Promise<Outcome> {
    const { kind, api, name, method, path, body, signal } = task;
    const init = { headers: { "x-evenkeel-call": name }, signal, idempotencyKey: task.headers["idempotency-key"] };
    const helper = api === "celigo" ? helpers[kind] : undefined;
    if (helper) return helper(task).then(() => ({ ok: true }));
    if (api === "shops" && kind === "replace") {
      send ??= createFetch(options);
      const headers = { ...init.headers, "content-type": "application/json" };
      return { ok: (await send(baseUrl + path, { ...init, headers, method, body: JSON.stringify(body) })).ok };
    }
    client ??= createClient(options);
    const { error } = await client.request(method as "post", path, { ...init, body });
    return { ok: !error, applied: error?.applied };
  }

  return {
    perform: (task) =>
      perform(task).catch((error: unknown) => {
        if (error instanceof EvenkeelError) return { ok: false, applied: error.applied };
        // Anything else is a bug, and stops the run.
        if (error !== task.signal?.reason) throw error;
        return { ok: false };
      }),
  };
};
