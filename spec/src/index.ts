export { type LoadOptions, loadApi } from "./load/load-api.js";
export * from "./table/index.js";
