import { itemsIn } from "../paging/pages.js";
import { type HelperOptions, type Route, type Setup, send } from "../session.js";
import type { Query, Schemas } from "../types.js";

export interface Account {
  /** Whom the token acts as. */
  tokenInfo(options?: HelperOptions): Promise<Schemas["TokenInfo"]>;
  /** The applications that have a connection. */
  applications(query?: Query<"/v1/applications">, options?: HelperOptions): Promise<Schemas["ApplicationUsage"][]>;
  /** The accounts that are shared with this user. */
  sharedAccounts(options?: HelperOptions): Promise<Schemas["SharedAccount"][]>;
  stackShares(options?: HelperOptions): Promise<Schemas["StackShare"][]>;
  sharedStacks(options?: HelperOptions): Promise<Schemas["Stack"][]>;
}

export function accountHelpers(setup: Setup): Account {
  const all =
    <Item>(route: Route) =>
    async (options?: HelperOptions) =>
      itemsIn<Item>(route, await send(setup, route, {}, options));
  return {
    tokenInfo: (options) => send(setup, "GET /v1/tokenInfo", {}, options),
    applications: async (query, options) =>
      (await send<Schemas["ApplicationsResponse"]>(setup, "GET /v1/applications", { query }, options)).applications,
    sharedAccounts: all("GET /v1/shared/ashares"),
    stackShares: all("GET /v1/shared/sshares"),
    sharedStacks: all("GET /v1/shared/stacks"),
  };
}
