export { InputError } from "./input-error.js";
export { resolvePointer } from "./pointer.js";
export { toApi } from "./to-api.js";
export type * from "./types.js";
