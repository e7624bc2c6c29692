export { InputError } from "../table/input-error.js";
export { parseData } from "./parse.js";
export { readData, readText } from "./read.js";
