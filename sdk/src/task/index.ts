export { type PollOptions, poll } from "./poll.js";
