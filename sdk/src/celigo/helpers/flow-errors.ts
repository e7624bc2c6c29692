import { type Listing, type ListOptions, listing } from "../paging/listing.js";
import { linkedPages } from "../paging/pages.js";
import { type HelperOptions, type Setup, send } from "../session.js";
import type { Query, Schemas } from "../types.js";

const STEP = "/v1/flows/{_id}/{_stepId}";

type FlowError = Schemas["FlowError"];

/** Every open error of a step, or those up to a time. */
interface All {
  selectAll: true;
  lastErrorAt?: string;
}

/** The records that failed in a flow. A step is one of its exports or imports. */
export interface FlowErrors {
  /** How many are open at each step. */
  counts(flowId: string, options?: HelperOptions): Promise<Schemas["FlowErrorCounts"]["flowErrors"]>;
  list(
    flowId: string,
    stepId: string,
    query?: Query<`${typeof STEP}/errors`>,
    options?: ListOptions,
  ): Listing<FlowError>;
  listResolved(
    flowId: string,
    stepId: string,
    query?: Query<`${typeof STEP}/resolved`>,
    options?: ListOptions,
  ): Listing<FlowError>;
  resolve(flowId: string, stepId: string, errorIds: string[] | All, options?: HelperOptions): Promise<void>;
  /** Gives the job that retries the records, or nothing if no key matched. It is never resent when in doubt. */
  retry(
    flowId: string,
    stepId: string,
    retryDataKeys: string[] | All,
    options?: HelperOptions,
  ): Promise<Schemas["Job"] | undefined>;
}

export function flowErrorHelpers(setup: Setup): FlowErrors {
  const list =
    (key: "errors" | "resolved"): FlowErrors["listResolved"] =>
    (_id, _stepId, query, options) =>
      listing(setup, linkedPages<FlowError>(`GET ${STEP}/${key}`, { path: { _id, _stepId }, query }, key), options);
  return {
    counts: async (_id, options) =>
      (await send<Schemas["FlowErrorCounts"]>(setup, "GET /v1/flows/{_id}/errors", { path: { _id } }, options))
        .flowErrors,
    list: list("errors"),
    listResolved: list("resolved"),
    resolve(_id, _stepId, errors, options) {
      const body = Array.isArray(errors) ? { errors } : errors;
      // Sent again, "all" would also take in the errors that came meanwhile.
      const repeat = Array.isArray(errors) || errors?.lastErrorAt ? undefined : "unsafe";
      return send(setup, `PUT ${STEP}/resolved`, { path: { _id, _stepId }, body, repeat }, options);
    },
    retry(_id, _stepId, retryDataKeys, options) {
      const body = Array.isArray(retryDataKeys) ? { retryDataKeys } : retryDataKeys;
      return send(setup, `POST ${STEP}/retry`, { path: { _id, _stepId }, body }, options);
    },
  };
}
