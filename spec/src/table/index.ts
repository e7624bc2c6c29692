export { InputError } from "./input-error.js";
export type * from "./types.js";
