import { demand } from "../checks.js";
import type { Auth, ResilienceOptions } from "../options.js";

/** One answer of the token function. */
export interface Issued {
  token: string;
}

function checked(token: unknown): Issued {
  // The error of a refused header would quote the token, so it is checked here.
  demand(typeof token === "string" && !/\p{Cc}/u.test(token.trim()), "the token", "a string on one line");
  return { token: token.trim() };
}

/** Holds the token, so that all calls share one request for it and one refresh. */
export class TokenSource {
  current: Issued | undefined;
  readonly canRefresh: boolean;
  readonly #ask: () => string | Promise<string>;
  #pending: Promise<Issued> | undefined;

  constructor(token: NonNullable<ResilienceOptions["token"]>) {
    this.canRefresh = typeof token === "function";
    this.#ask = typeof token === "function" ? token : () => token;
    if (!this.canRefresh) this.current = checked(token);
  }

  /** `onStuck` is given a function that makes the next call ask afresh. */
  async get(onStuck: (forget: () => void) => void): Promise<Issued> {
    if (this.current) return this.current;
    const pending = this.#pending ?? (async () => checked(await this.#ask()))();
    const forget = (): void => {
      if (this.#pending === pending) this.#pending = undefined;
    };
    this.#pending = pending;
    onStuck(forget);
    try {
      const issued = await pending;
      if (this.#pending === pending) this.current = issued;
      return issued;
    } finally {
      forget();
    }
  }

  /** Drops a token that was refused, unless another call has replaced it already. */
  refuse(issued: Issued | undefined): void {
    if (this.current === issued) this.current = undefined;
  }
}

export function checkAuth(auth: Auth, name: string): void {
  const isKey = auth?.type === "apiKey" && ["header", "query", "cookie"].includes(auth.in) && auth.name;
  const expected = '{ type: "bearer" | "basic" } or { type: "apiKey", in: "header" | "query" | "cookie", name }';
  demand(isKey || auth?.type === "bearer" || auth?.type === "basic", name, expected);
}

/** The header that a scheme fills by itself, if it does. */
export function headerOf(auth: Auth): string | undefined {
  return auth.type !== "apiKey" ? "authorization" : auth.in === "header" ? auth.name : undefined;
}

/** Puts the token on a request. Returns the URL, and the token as it travels. */
export function authorize(auth: Auth, token: string, url: string, headers: Headers): [url: string, sent: string] {
  if (auth.type === "apiKey" && auth.in === "query") {
    const sent = encodeURIComponent(token);
    const [address = ""] = url.split("#");
    return [`${address}${address.includes("?") ? "&" : "?"}${encodeURIComponent(auth.name)}=${sent}`, sent];
  }
  const sent = auth.type === "basic" ? btoa(String.fromCharCode(...new TextEncoder().encode(token))) : token;
  demand(/^[ -~]*$/.test(sent), "the token", "printable ASCII");
  if (auth.type !== "apiKey") headers.set("authorization", `${auth.type === "basic" ? "Basic" : "Bearer"} ${sent}`);
  else if (auth.in === "header") headers.set(auth.name, sent);
  else headers.set("cookie", [headers.get("cookie"), `${auth.name}=${sent}`].filter(Boolean).join("; "));
  return [url, sent];
}
