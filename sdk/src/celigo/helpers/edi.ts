import { type HelperOptions, type Route, type Setup, send } from "../session.js";
import type { Schemas } from "../types.js";

type Transaction = Schemas["EDITransaction"];

export interface Edi {
  /** Newest first, and 1000 at most: Celigo has no further page. */
  query(filters?: Schemas["EDITransactionsQueryRequest"], options?: HelperOptions): Promise<Transaction[]>;
  /** Gives the transactions that changed. Celigo passes over an unknown id in silence. */
  patch(changes: Schemas["EDITransactionsPatchRequest"], options?: HelperOptions): Promise<Transaction[]>;
  /** Why the trading partner rejected a transaction. */
  faDetails(
    id: string,
    fileType: Schemas["EdiFileType"],
    options?: HelperOptions,
  ): Promise<Schemas["FaDetailsResponse"]["faDetails"]>;
  /** The document's raw text. `documentType` is a code such as `850` or `ORDERS`. */
  file(documentNumber: string, documentType: string, options?: HelperOptions): Promise<string>;
}

export function ediHelpers(setup: Setup): Edi {
  const transactions = async (route: Route, body: object, options?: HelperOptions) =>
    (await send<{ ediTransactions?: Transaction[] }>(setup, route, { body }, options)).ediTransactions ?? [];
  return {
    query: (filters = {}, options) => transactions("POST /v1/ediTransactions/query", filters, options),
    patch: (changes, options) => transactions("PATCH /v1/ediTransactions", changes, options),
    async faDetails(_ediTransactionId, fileType, options) {
      const route = "GET /v1/ediTransactions/{_ediTransactionId}/faDetails";
      const parts = { path: { _ediTransactionId }, query: { fileType } };
      return (await send<Schemas["FaDetailsResponse"]>(setup, route, parts, options)).faDetails;
    },
    async file(documentNumber, documentType, options) {
      const parts = { path: { documentNumber }, query: { documentType }, parseAs: "text" } as const;
      return (
        (await send<string | undefined>(setup, "GET /v1/edi/documents/{documentNumber}/ediFile", parts, options)) ?? ""
      );
    },
  };
}
