import { DocumentError } from "./document-error.js";
import { readOperations } from "./operations.js";
import { Part } from "./part.js";
import { readSecurityScheme } from "./security.js";
import { readServers } from "./servers.js";
import type { Api, OpenApiDocument } from "./types.js";

/** The operation table of a document whose references are all local. The document is left as it is. */
export function toApi(document: OpenApiDocument): Api {
  const root = new Part(document);
  if (!root.get("openapi").present) throw new DocumentError([], "this is not an OpenAPI document.");
  const info = root.get("info").fields;
  return {
    title: String(info.title ?? "API"),
    version: String(info.version ?? ""),
    document,
    servers: readServers(root) ?? [],
    securitySchemes: root.get("components").get("securitySchemes").record(readSecurityScheme),
    operations: readOperations(root),
  };
}
