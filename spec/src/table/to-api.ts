import { isMapping, type Mapping, mapValues, maxDepth } from "./data.js";
import { DocumentError } from "./document-error.js";
import { readShared } from "./messages.js";
import { readOperations } from "./operations.js";
import { Part } from "./part.js";
import { readSecurityScheme } from "./security.js";
import { readServers } from "./servers.js";
import type { Api, OpenApiDocument } from "./types.js";
import { upgrade } from "./upgrade/upgrade.js";

/** The operation table of a Swagger 2.0 or OpenAPI 3 document whose references are all local. It works on a copy. */
export function toApi(document: OpenApiDocument): Api {
  return buildApi(copyDocument(document));
}

/** The same for a document that nobody else holds, which spares the copy. */
export function buildApi(source: Mapping): Api {
  const root = Part.root(upgrade(source));
  // Read now, while a fault can still be given its file and line.
  readShared(root);
  const { title, version } = root.get("info").fields;
  return {
    title: typeof title === "string" ? title : "API",
    version: typeof version === "string" || typeof version === "number" ? String(version) : "",
    document: root.document,
    servers: readServers(root) ?? [],
    securitySchemes: root.get("components").get("securitySchemes").record(readSecurityScheme),
    operations: readOperations(root),
  };
}

/** Parts that the original shares stay shared, so the copy is no larger. */
export function copyDocument(document: object): Mapping {
  const copies = new Map<unknown, unknown>();
  const copy = (value: unknown, depth: number): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (depth > maxDepth) {
      throw new DocumentError([], `the document contains itself, or is nested over ${maxDepth} deep. Use $ref.`);
    }
    const inner = (child: unknown) => copy(child, depth + 1);
    if (!copies.has(value)) copies.set(value, isMapping(value) ? mapValues(value, inner) : (value as []).map(inner));
    return copies.get(value);
  };
  return copy(document, 1) as Mapping;
}
