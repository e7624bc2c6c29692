import type { Api } from "../table/types.js";
import { apiJson } from "./generated/api.js";

let api: Api | undefined;

/** The operation table of our Celigo document. Every caller shares it, so leave it unchanged. */
export function celigoApi(): Api {
  api ??= JSON.parse(apiJson) as Api;
  return api;
}
