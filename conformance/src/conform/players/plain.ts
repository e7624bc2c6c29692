import type { ClientContext, Outcome, Player, Task } from "./player.js";

/** Gives the client under test, as a function like `fetch`. An error that it throws may carry `applied`. */
export type CreateClient = (context: ClientContext) => (url: string, init: RequestInit) => Promise<Response>;

export interface PlainRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

export interface PlainResult {
  /** Of the last reply, where a whole one came. */
  status?: number;
  body?: string;
  applied?: Outcome["applied"];
}

type Send = (request: PlainRequest) => Promise<PlainResult>;

const succeeded = ({ status = 0 }: PlainResult): boolean => status >= 200 && status < 300;

/** Plays a client that knows only requests. An update is then a read and a write, and both again after a conflict. */
export function plainPlayer(baseUrl: string, send: Send): Player {
  const sendTask = ({ method, path, headers, body, signal }: Task): Promise<PlainResult> =>
    send({
      method,
      url: baseUrl + path,
      headers: body ? { ...headers, "content-type": "application/json" } : headers,
      body: body && JSON.stringify(body),
      signal,
    });

  async function update(task: Task, rereads: number): Promise<Outcome> {
    const read = await sendTask({ ...task, method: "GET", body: undefined });
    const current = succeeded(read) ? parseObject(read.body) : undefined;
    if (!current || task.signal?.aborted) return { ok: false };
    if (Object.entries(task.body ?? {}).every(([key, value]) => current[key] === value)) return { ok: true };
    const written = await sendTask({ ...task, body: { ...current, ...task.body } });
    if (written.status === 409 && rereads > 0 && !task.signal?.aborted) return update(task, rereads - 1);
    return { ok: succeeded(written) };
  }

  return {
    async perform(task) {
      if (task.kind === "update") return update(task, 1);
      const result = await sendTask(task);
      return { ok: succeeded(result), applied: result.applied };
    },
  };
}

export function fetchPlayer(createClient: CreateClient, context: ClientContext): Player {
  const client = createClient(context);
  return plainPlayer(context.baseUrl, async ({ url, ...init }) => {
    try {
      const response = await client(url, init);
      return { status: response.status, body: await response.text() };
    } catch (error) {
      return { applied: claimOf(error) };
    }
  });
}

export function claimOf(failure: unknown): Outcome["applied"] {
  const applied = (failure as { applied?: unknown } | null | undefined)?.applied;
  return applied === "no" || applied === "unknown" ? applied : undefined;
}

export function parseObject(text = ""): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
