import { createHash } from "node:crypto";
import { type Envelope, type Reply, SCRIPT } from "./script.js";

/** What the store uses of an ioredis client or cluster, version 5 or 6. */
export interface RedisClient {
  readonly status: string;
  evalsha(sha: string, keyCount: number, ...values: string[]): Promise<unknown>;
  eval(script: string, keyCount: number, ...values: string[]): Promise<unknown>;
}

export type RedisEvent = { type: "unavailable"; error: Error } | { type: "recovered"; downMs: number };

interface LinkOptions {
  client: RedisClient;
  key: string;
  timeoutMs: number;
  /** A message that changes no count. */
  probe(): Envelope;
  onChange(event: RedisEvent): void;
}

const SHA = createHash("sha1").update(SCRIPT).digest("hex");
const PROBE_MS = 250;

/** The way to Redis. After one failure it sends only probes, so that no call waits for a server that is known to be down. */
export class Link {
  outage: { error: Error; since: number } | undefined;
  #isProbing = false;

  constructor(readonly options: LinkOptions) {}

  /** Gives nothing where Redis is unavailable. It never rejects. */
  async send(envelope: Envelope): Promise<Reply | undefined> {
    try {
      if (!this.outage) return await this.#ask(envelope);
    } catch (thrown) {
      this.#fail(thrown as Error);
    }
    this.#probeSoon();
    return undefined;
  }

  #fail(error: Error): void {
    if (this.outage) return;
    this.outage = { error, since: Date.now() };
    this.options.onChange({ type: "unavailable", error });
  }

  #probeSoon(): void {
    if (this.#isProbing) return;
    this.#isProbing = true;
    setTimeout(async () => {
      const { client, probe, onChange } = this.options;
      const isBack = await this.#ask(probe()).then(Boolean, () => false);
      const { outage } = this;
      this.#isProbing = false;
      if (isBack && outage) {
        this.outage = undefined;
        onChange({ type: "recovered", downMs: Date.now() - outage.since });
      } else if (outage && client.status !== "end") this.#probeSoon();
    }, PROBE_MS).unref();
  }

  #ask(envelope: Envelope): Promise<Reply> {
    const { client, timeoutMs } = this.options;
    return new Promise((resolve, reject) => {
      // ioredis would keep the command and send it on reconnecting, long after it was given up.
      if (client.status === "reconnecting") throw new Error("the connection to Redis is lost");
      // A busy process runs its timers before it reads its sockets, so a reply that has come gets one more turn.
      const expire = () => setImmediate(() => reject(new Error(`Redis did not answer within ${timeoutMs} ms`)));
      const timer = setTimeout(expire, timeoutMs);
      this.#evaluate(JSON.stringify(envelope))
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  async #evaluate(text: string): Promise<Reply> {
    const { client, key } = this.options;
    const answer = await client.evalsha(SHA, 1, key, text).catch((error: Error) => {
      if (!error.message.includes("NOSCRIPT")) throw error;
      return client.eval(SCRIPT, 1, key, text);
    });
    return JSON.parse(String(answer));
  }
}
