import { addUnique } from "../table/data.js";
import { nameIn, type Shape, verbatim } from "./shape.js";

/** An interface is resolved late, which lets a list hold its own type. */
export const lazyList = `export interface ListOf<Name extends keyof components["schemas"]> extends Array<components["schemas"][Name]> {}`;

/**
 * TypeScript lets a member of `components` refer to itself only from inside an object. This makes a list on such a
 * cycle lazy, and cuts any other cycle with `unknown`. Returns whether `lazyList` is needed.
 */
export function breakCycles(shapes: Record<string, Shape>): boolean {
  let needsLazyList = false;
  const leadsTo = (start: Shape, name: string) => {
    const reached = new Set([start]);
    for (const shape of reached) {
      const target = shape.$ref === undefined ? undefined : nameIn(shape.$ref);
      if (target === name) return true;
      for (const next of target === undefined ? partsOf(shape) : [shapes[target] ?? {}]) reached.add(next);
    }
    return false;
  };
  const replaceWhere = (isCandidate: (shape: Shape) => unknown, replacement: (shape: Shape, name: string) => Shape) => {
    const visit = (shape: Shape, name: string): void => {
      if (isCandidate(shape) && leadsTo(shape, name)) {
        const { $ref, items, prefixItems } = shape;
        for (const key of ["$ref", "items", "prefixItems"] as const) delete shape[key];
        Object.assign(shape, replacement({ $ref, items, prefixItems }, name));
      }
      for (const part of partsOf(shape)) visit(part, name);
    };
    for (const [name, shape] of Object.entries(shapes)) visit(shape, name);
  };
  replaceWhere(
    (shape) => shape.type === "array",
    ({ items, prefixItems }, name) => {
      needsLazyList = true;
      const item = items?.$ref
        ? nameIn(items.$ref)
        : addUnique(shapes, `${name}.item`, items ?? { anyOf: prefixItems });
      return verbatim(`ListOf<${JSON.stringify(item)}>`);
    },
  );
  replaceWhere(
    (shape) => shape.$ref,
    () => ({}),
  );
  return needsLazyList;
}

/** The parts that TypeScript resolves together with the shape itself. */
function partsOf({ anyOf = [], allOf = [], prefixItems = [], items }: Shape): Shape[] {
  return [...anyOf, ...allOf, ...prefixItems, ...(items ? [items] : [])];
}
