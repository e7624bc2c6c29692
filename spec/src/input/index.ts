export { InputError } from "../table/input-error.js";
