import { noteAdvice } from "../journal/advice.js";
import type { JournalEntry } from "../journal/entry.js";
import { readQuotas } from "../journal/quota-headers.js";
import { readDate } from "../journal/times.js";
import type { Admission } from "../limits/gate.js";
import type { Fault } from "../scenario/fault.js";
import { type Connection, carriesBody, type WireReply } from "./connection.js";
import type { Scope } from "./scope.js";

let lastDate = { second: Number.NaN, text: "" };

export function httpDate(at: number): string {
  const second = Math.floor(at / 1000);
  if (second !== lastDate.second) lastDate = { second, text: new Date(at).toUTCString() };
  return lastDate.text;
}

/** One open request: it sees that the reply, or its loss, happens once and is journalled as it happened. */
export class Exchange {
  admission: Admission | undefined;
  #cancelDelay: (() => void) | undefined;

  constructor(
    readonly scope: Scope,
    readonly entry: JournalEntry,
    readonly connection: Connection,
    readonly onEnd: (entry: JournalEntry, scope: string) => void,
  ) {
    scope.journal.add(entry);
  }

  get isOver(): boolean {
    return this.entry.endedAt !== undefined;
  }

  /** Resolves after the delay, or as soon as the exchange is over. */
  delay(delayMs: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.isOver) return resolve();
      const cancel = this.scope.surroundings.clock.after(delayMs, resolve);
      this.#cancelDelay = () => {
        cancel();
        resolve();
      };
    });
  }

  /** Sends the reply, or fails to in the way that `network` says. `extra` overrides every other header. */
  finish(reply: WireReply, extra?: Record<string, string>, network?: Fault["network"]): void {
    if (this.isOver) return;
    const { connection, entry } = this;
    const now = this.scope.surroundings.clock.now();
    const isHalved = network === "truncate" || network === "stall";
    // A reply with no body is whole once its head is out, so none of it may be sent.
    const showsHead = !network || (isHalved && reply.body.length > 0 && carriesBody(entry.method, reply.status));
    const staysOpen = network === "hang" || network === "stall";
    if (showsHead) this.#stamp(reply, extra, now);

    if (!network) connection.send(reply);
    else if (isHalved && showsHead) connection.sendHalf(reply, network);
    else if (network === "garbage") connection.garble();
    else if (!staysOpen) connection.reset();

    entry.delivery = network ? "lost" : "complete";
    if (!staysOpen) this.#end(now);
  }

  clientLeft(): void {
    if (this.isOver) return;
    if (this.entry.delivery === "pending") this.entry.delivery = "abandoned";
    this.#end(this.scope.surroundings.clock.now());
  }

  /** Cuts the connection, for a reset or a close. */
  cancel(): void {
    this.entry.delivery = "lost";
    this.#end(this.scope.surroundings.clock.now());
    this.connection.reset();
  }

  #stamp({ status, headers }: WireReply, extra: Record<string, string> | undefined, now: number): void {
    const skewMs = this.scope.scenario.clockSkewMs ?? 0;
    const announced = this.admission?.announce(now, skewMs);
    if (announced || extra) Object.assign(headers, announced?.headers, extra);
    const serverNow = readDate(headers.date) ?? now + skewMs;
    headers.date ??= httpDate(serverNow);

    // Our own limits are known by name, unless a fault wrote over what they said.
    const overwritten = extra && Object.keys(extra).some((name) => name.includes("limit") || name === "date");
    const quotas = announced?.quotas.length && !overwritten ? announced.quotas : readQuotas(headers, now, serverNow);
    this.entry.status = status;
    noteAdvice(this.entry, headers, quotas, now, serverNow);
  }

  #end(now: number): void {
    this.entry.endedAt = now;
    this.scope.pending.delete(this);
    this.#cancelDelay?.();
    this.admission?.release();
    this.onEnd(this.entry, this.scope.name);
  }
}
