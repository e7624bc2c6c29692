/**
 * The subset of JSON Schema that openapi-typescript turns into exact types. A shape is one thing only:
 * a reference, a union, an intersection, a list of values, a type, or, with none of these, `unknown`.
 */
export interface Shape {
  $ref?: string;
  anyOf?: Shape[];
  allOf?: Shape[];
  enum?: unknown[];
  type?: string;
  items?: Shape;
  prefixItems?: Shape[];
  properties?: Record<string, Shape>;
  required?: string[];
  additionalProperties?: Shape;
  /** TypeScript that stands in for the shape. It never comes from the document. */
  code?: string;
}

const prefix = "#/components/schemas/";

export const referTo = (name: string): Shape => ({ $ref: prefix + name.replaceAll("~", "~0").replaceAll("/", "~1") });

export const nameIn = (ref: string): string => ref.slice(prefix.length).replaceAll("~1", "/").replaceAll("~0", "~");

/** openapi-typescript offers its `transform` hook only schemas that have a type. */
export const verbatim = (code: string): Shape => ({ type: "string", code });

export function union(members: Shape[]): Shape {
  return members.length > 1 ? { anyOf: members } : (members[0] ?? { enum: [] });
}

export function intersection(shapes: Shape[]): Shape {
  const members = shapes.filter((shape) => Object.keys(shape).length > 0);
  return members.length > 1 ? { allOf: members } : (members[0] ?? {});
}
