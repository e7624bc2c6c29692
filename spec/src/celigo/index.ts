import { type Api, toApi } from "../table/index.js";
import { documentJson } from "./generated/document.js";

let api: Api | undefined;

/** The operation table of our Celigo document. Every caller shares it, so leave it unchanged. */
export function celigoApi(): Api {
  api ??= toApi(JSON.parse(documentJson));
  return api;
}
