import type { ResilienceOptions } from "../options.js";

/** Knows a client's token without ever asking for one. */
export class Credential {
  /** The first and the latest that a token function gave. */
  first: string | undefined;
  latest: string | undefined;
  /** What to give the client. */
  readonly token: ResilienceOptions["token"];

  constructor(token: ResilienceOptions["token"]) {
    this.token = token;
    if (typeof token !== "function") this.latest = token ?? "";
    else
      this.token = async () => {
        this.latest = await token();
        this.first ??= this.latest;
        return this.latest;
      };
  }
}
