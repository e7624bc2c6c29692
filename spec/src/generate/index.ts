export { generateClient } from "./client.js";
export type { SdkName } from "./find-sdk.js";
export { generateTypes } from "./types.js";
export { type WriteOptions, type WriteResult, writeClient } from "./write.js";
