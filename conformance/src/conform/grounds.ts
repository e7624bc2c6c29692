import { twinGround } from "./celigo/ground.js";
import type { Task } from "./players/player.js";
import { nameOf, type PlannedCall, type Schedule } from "./schedule.js";

export type Target = Pick<Task, "method" | "path" | "body"> & { idempotencyKey?: string };

/** An API that schedules are played on. Each call has a resource of its own, where the API allows. */
export interface Ground {
  /** Left out, the Celigo twin. */
  spec?: object;
  targetOf(kind: PlannedCall["kind"], index: number): Target;
  /** The scenario's `data`. */
  dataFor?(calls: PlannedCall[]): object;
  /** It keeps versions, so a rival can really change a resource. */
  hasRivals?: true;
}

const json = { "application/json": { schema: { type: "object" }, example: { name: "A name" } } };
const id = { name: "id", in: "path", required: true, schema: { type: "string" } };
const key = { name: "Idempotency-Key", in: "header", schema: { type: "string" } };
const operation = (status: number, more?: object): object => ({
  responses: { [status]: { description: "Done.", ...(status !== 204 && { content: json }) } },
  ...more,
});

const shopsGround: Ground = {
  spec: {
    openapi: "3.1.0",
    info: { title: "Shops", version: "1" },
    paths: {
      "/shops/{id}": {
        parameters: [id],
        get: operation(200),
        put: operation(200, { requestBody: { content: json } }),
        delete: operation(204),
      },
      "/shops/{id}/orders": {
        parameters: [id],
        post: operation(201, { requestBody: { content: json }, parameters: [key] }),
      },
      "/shops/{id}/notes": { parameters: [id], post: operation(201, { requestBody: { content: json } }) },
    },
  },
  targetOf(kind, index) {
    const path = `/shops/${index + 1}`;
    const body = { name: nameOf(index) };
    if (kind === "read") return { method: "GET", path };
    if (kind === "delete") return { method: "DELETE", path };
    if (kind === "create") return { method: "POST", path: `${path}/notes`, body };
    if (kind === "guarded-create") return { method: "POST", path: `${path}/orders`, body, idempotencyKey: body.name };
    return { method: "PUT", path, body };
  },
};

export const GROUNDS: Record<Schedule["api"], Ground> = { celigo: twinGround, shops: shopsGround };
