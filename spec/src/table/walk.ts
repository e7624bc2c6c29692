import { isMapping, type Mapping } from "./data.js";
import type { Place } from "./pointer.js";

export const methods = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

const each = (kind: string, keys: string) => Object.fromEntries(keys.split(" ").map((key) => [key, kind]));

/**
 * Which kind of part lies under which key, in Swagger 2.0 and OpenAPI 3; `*` stands for any key or index.
 * Only these places hold references: a `$ref` in an example or an extension is plain data.
 */
const grammar: Record<string, Record<string, string>> = {
  document: {
    components: "components",
    definitions: "schemas",
    parameters: "carriers",
    responses: "responses",
    ...each("paths", "paths webhooks"),
    ...each("leaf", "info"),
    securityDefinitions: "leaves",
  },
  components: {
    schemas: "schemas",
    pathItems: "paths",
    ...each("carriers", "parameters requestBodies responses headers"),
    ...each("leaves", "examples securitySchemes"),
  },
  paths: { "*": "pathItem" },
  pathItem: { parameters: "carriers", ...each("operation", methods.join(" ")) },
  operation: { parameters: "carriers", requestBody: "carrier", responses: "responses" },
  responses: { "*": "carrier" },
  // A parameter, header, body, response or media type.
  carrier: { schema: "schema", items: "schema", examples: "leaves", ...each("carriers", "content headers") },
  carriers: { "*": "carrier" },
  schema: {
    ...each("schema", "items additionalItems additionalProperties not if then else contains propertyNames"),
    ...each("schema", "unevaluatedItems unevaluatedProperties contentSchema"),
    ...each("schemas", "properties patternProperties dependentSchemas $defs definitions allOf anyOf oneOf prefixItems"),
  },
  schemas: { "*": "schema" },
  leaves: { "*": "leaf" },
  leaf: {},
};

const rules = new Map(Object.entries(grammar).map(([kind, children]) => [kind, new Map(Object.entries(children))]));

/** `place` is reused between calls: copy it to keep it. */
export type Visit = (node: Mapping, kind: string, place: Place) => void;

/** Visits each part from `start` down, parents first, leaving out those in `seen`. It follows no reference. */
export function walk(start: unknown, startKind: string, startPlace: Place, seen: Set<unknown>, visit: Visit): void {
  const place = [...startPlace];
  const descend = (node: unknown, declaredKind: string): void => {
    if (typeof node !== "object" || node === null || seen.has(node)) return;
    seen.add(node);
    // Before 3.1, `items` may be a list.
    const kind = declaredKind === "schema" && Array.isArray(node) ? "schemas" : declaredKind;
    if (isMapping(node)) visit(node, kind, place);
    const children = rules.get(kind);
    const anyKind = children?.get("*");
    const hasExtensions = kind === "paths" || kind === "responses";
    for (const key in node) {
      const child = (node as Mapping)[key];
      const childKind = typeof child === "object" && (anyKind ?? children?.get(key));
      if (!childKind || (hasExtensions && key.startsWith("x-"))) continue;
      place.push(key);
      descend(child, childKind);
      place.pop();
    }
  };
  descend(start, startKind);
}
