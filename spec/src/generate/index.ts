export { generateTypes } from "./types.js";
