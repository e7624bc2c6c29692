export { type SqliteQueueOptions, sqliteQueue } from "./sqlite-queue.js";
