import { setImmediate } from "node:timers";
import type { Redis } from "ioredis";
import { demand } from "../checks.js";
import { systemClock } from "../clock.js";
import { newerFormat, OutboxError } from "../outbox/error.js";
import { loadPeer } from "../outbox/peer.js";
import { ignore, within } from "../waiting.js";
import { FORMAT, type Script, scripts } from "./scripts.js";

export interface LinkOptions {
  connection: string | object;
  name: string;
  create: boolean;
  timeoutMs: number;
}

// BullMQ demands the first. Every wait is bounded by `Link.use` instead.
const OWN_OPTIONS = {
  maxRetriesPerRequest: null,
  lazyConnect: false,
  enableAutoPipelining: false,
  enableOfflineQueue: true,
};

function connect(connection: string | object): Redis {
  const { Redis: Client } = loadPeer<{ Redis: typeof Redis }>("ioredis", "bullmq ioredis");
  // The messages leave the value out, since it may hold a password.
  const expected = 'a URL such as "redis://127.0.0.1:6379", ioredis options or an ioredis client';
  if (typeof connection === "string") {
    demand(/^rediss?:\/\/./.test(connection) && URL.canParse(connection), "connection", expected);
    return new Client(connection, OWN_OPTIONS);
  }
  demand(typeof connection === "object" && connection && !Object(connection).isCluster, "connection", expected);
  const given = connection as Partial<Redis> & { url?: string };
  const { url, ...options } = { ...(given.duplicate ? given.options : given), ...OWN_OPTIONS } as { url?: string };
  demand(!Object(options).keyPrefix, "connection", "without a keyPrefix, which BullMQ does not support");
  return url ? new Client(url, options) : new Client(options);
}

/** A connection of our own to Redis, on which nothing waits for ever and every failure is explained. */
export class Link {
  readonly client: Redis;
  /** The braces keep all of an outbox's keys in one hash slot. */
  readonly prefix: string;
  readonly #options: LinkOptions;
  #ready: Promise<void> | undefined;
  #checked: Promise<void> | undefined;
  #lastError: Error | undefined;
  #isClosed = false;

  constructor(options: LinkOptions) {
    this.#options = options;
    this.prefix = `evenkeel:outbox:{${options.name}}:`;
    this.client = connect(options.connection);
    this.client.on("error", (error) => {
      this.#lastError = error;
    });
    this.client.on("ready", () => {
      this.#lastError = undefined;
    });
    for (const { name, lua } of scripts) this.client.defineCommand(`outbox:${name}`, { lua, numberOfKeys: 1 });
  }

  script<Reply>(name: Script, ...values: (string | number)[]): Promise<Reply> {
    return Object(this.client)[`outbox:${name}`](this.prefix, ...values);
  }

  /** Runs `work` once Redis is there. Work that timed out while waiting is never started. */
  async use<Result>(work: (hasTimedOut: () => boolean) => Promise<Result>): Promise<Result> {
    const { name, timeoutMs } = this.#options;
    if (this.#isClosed) throw new OutboxError("unusable", `The outbox "${name}" is closed.`);
    // Not `within`: this runs several times for each item, and an AbortSignal costs more than a command.
    let hasTimedOut = false;
    let cancelTimer = ignore;
    const start = async (): Promise<Result> => {
      if (this.client.status !== "ready") await this.#whenReady();
      this.#checked ??= this.#checkFormat();
      await this.#checked;
      if (hasTimedOut) throw new Error("too late to start");
      this.#gatherWrites();
      return work(() => hasTimedOut);
    };
    try {
      return await new Promise((resolve, reject) => {
        cancelTimer = systemClock.after(timeoutMs, () => {
          hasTimedOut = true;
          reject(new Error(`timed out after ${timeoutMs} ms`));
        });
        start().then(resolve, reject);
      });
    } catch (error) {
      this.#checked = undefined;
      if (error instanceof OutboxError) throw error;
      // No cause is attached: an error of ioredis may quote the command that held the password.
      const { message } = this.#lastError ?? (error as Error);
      throw new OutboxError("unavailable", `${this.#server} failed: ${message}. Check that it is up and has room.`);
    } finally {
      cancelTimer();
    }
  }

  /** Lets `others` close first, since they share the connection. */
  async close(others: () => Promise<unknown>): Promise<void> {
    this.#isClosed = true;
    const patienceMs = this.client.status === "ready" ? this.#options.timeoutMs : 0;
    await within(systemClock, patienceMs, undefined, others).catch(ignore);
    this.client.disconnect();
  }

  get #server(): string {
    const { path, host, port } = this.client.options;
    return `Redis at ${path ?? `${host}:${port}`}`;
  }

  /** The commands of one turn of the event loop share a packet, for less CPU than ioredis's own pipelining takes. */
  #gatherWrites(): void {
    const { stream } = this.client;
    if (stream.writableCorked) return;
    stream.cork();
    setImmediate(() => stream.uncork());
  }

  #whenReady(): Promise<void> {
    this.#ready ??= new Promise((resolve) =>
      this.client.once("ready", () => {
        this.#ready = undefined;
        resolve();
      }),
    );
    return this.#ready;
  }

  async #checkFormat(): Promise<void> {
    const { name, create } = this.#options;
    const format = await this.client.get(`${this.prefix}format`);
    if (format === null && !create) {
      throw new OutboxError("unusable", `${this.#server} has no outbox named "${name}". Check the name and database.`);
    }
    if (format !== null && format !== FORMAT) throw newerFormat(`The outbox "${name}"`, format, Number(FORMAT));
  }
}
