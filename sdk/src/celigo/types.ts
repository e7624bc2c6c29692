import type { components, paths } from "./generated/schema.js";

/** The document's schemas by name, such as `Schemas["Flow"]`. */
export type Schemas = components["schemas"];

/** The query of the GET at a path. */
export type Query<Path extends keyof paths> = paths[Path] extends { get: { parameters: { query?: infer Fields } } }
  ? NonNullable<Fields>
  : never;

export type Fields = Record<string, unknown>;

/** Any resource, as the server keeps it. */
export type Stored = Fields & { _id: string };

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
