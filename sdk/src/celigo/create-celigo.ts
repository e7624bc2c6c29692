import { demand } from "../checks.js";
import { createClient } from "../client/create-client.js";
import type { Client, ClientOptions } from "../client/types.js";
import { systemClock } from "../clock.js";
import { createLimiter } from "../limiter/limiter.js";
import { DEFAULT_POLICY, withOptions } from "../retry/policy.js";
import { operations } from "./generated/operations.js";
import type { paths } from "./generated/schema.js";
import { type Account, accountHelpers } from "./helpers/account.js";
import { type Configuration, configurationHelpers } from "./helpers/configuration.js";
import { type Edi, ediHelpers } from "./helpers/edi.js";
import { type FlowErrors, flowErrorHelpers } from "./helpers/flow-errors.js";
import { type Jobs, jobHelpers } from "./helpers/jobs.js";
import { type State, stateHelpers } from "./helpers/state.js";
import { type Users, userHelpers } from "./helpers/users.js";
import type { Setup } from "./session.js";

export type Region = "us" | "eu" | "au" | "ca";

export interface CeligoOptions extends Omit<ClientOptions, "baseUrl"> {
  /** `us` by default. A token works in one region only. */
  region?: Region;
  /** Takes the place of the region's address. It ends before `/v1`. */
  baseUrl?: string;
}

/** The typed client, and helpers that return the data and throw the error. */
export interface Celigo extends Client<paths>, Configuration {
  jobs: Jobs;
  flowErrors: FlowErrors;
  state: State;
  users: Users;
  account: Account;
  edi: Edi;
}

const ADDRESSES: Record<Region, string> = {
  us: "https://api.integrator.io",
  eu: "https://api.eu.integrator.io",
  au: "https://api.au.integrator.io",
  ca: "https://api.ca.integrator.io",
};

const BUCKET = { name: "celigo", type: "bucket", limit: 300, intervalMs: 1000, burst: 1000 } as const;

/** A client for integrator.io, paced to Celigo's bucket unless it is given a `limiter`. */
export function createCeligo({ region = "us", ...options }: CeligoOptions = {}): Celigo {
  demand(Object.hasOwn(ADDRESSES, region), "region", `one of ${Object.keys(ADDRESSES).join(", ")}`, region);
  const { baseUrl = ADDRESSES[region], clock = systemClock, random = Math.random } = options;
  demand(!/\/v1\/?$/.test(baseUrl), "baseUrl", "given without /v1, which every path starts with");
  const api = createClient({
    ...options,
    baseUrl,
    limiter: options.limiter ?? createLimiter({ clock, limits: [BUCKET] }),
    operations: { ...operations, ...options.operations },
  });
  const { timeout, retry, settleMs } = options;
  const policy = withOptions(DEFAULT_POLICY, { timeout, retry, settleMs });
  const setup: Setup = { api, baseUrl, clock, random, policy };
  const jobs = jobHelpers(setup);
  return {
    ...(api as unknown as Client<paths>),
    ...configurationHelpers(setup, jobs),
    jobs,
    flowErrors: flowErrorHelpers(setup),
    state: stateHelpers(setup),
    users: userHelpers(setup),
    account: accountHelpers(setup),
    edi: ediHelpers(setup),
  };
}
