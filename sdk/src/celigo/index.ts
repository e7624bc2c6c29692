export { type Celigo, type CeligoOptions, createCeligo, type Region } from "./create-celigo.js";
export { type CeligoError, type CeligoErrorCode, isCeligoError } from "./errors.js";
export type { components, paths } from "./generated/schema.js";
export type { JobOutcome, WaitOptions } from "./helpers/jobs.js";
export type { Resource } from "./helpers/resource.js";
export type { Listing, ListOptions } from "./paging/listing.js";
export type { HelperOptions, WriteOptions } from "./session.js";
export type { Schemas } from "./types.js";
