/** A JSON Schema (2020-12). A `$ref` in it is a pointer into `Api.document`, and may be circular. */
export type Schema = boolean | { [keyword: string]: unknown };

/** An OpenAPI document as plain data. */
export type OpenApiDocument = { [key: string]: unknown };

/** The operation table: all that the generator, the mock and the verifier need from a document. */
export interface Api {
  title: string;
  version: string;
  /** The whole document as OpenAPI 3.1, with local references only. */
  document: OpenApiDocument;
  /** Server URLs with their variables at the defaults, and then at their other values. They may be relative. */
  servers: string[];
  securitySchemes: Record<string, SecurityScheme>;
  operations: Operation[];
  /** The absolute paths of the files that `loadApi` read, to watch for changes. */
  files?: string[];
}

/** One method on one path, with every reference resolved except those inside schemas. */
export interface Operation extends Notes {
  /** The `operationId`, or `GET /pets/{id}` where the document gives none. */
  id: string;
  /** In upper case. */
  method: string;
  /** The template, without a server's prefix. */
  path: string;
  /** The operation's own servers, else its path's, else the document's. */
  servers: string[];
  /** Those of the path included. */
  parameters: Parameter[];
  requestBody?: { required: boolean; content: Record<string, Media> };
  /** By `200`, `4XX` or `default`. */
  responses: Record<string, DeclaredResponse>;
  /** Any one of these will do; each names the schemes that it needs together. None means open. */
  security: string[][];
  /** From `x-evenkeel-repeat`: overrides what the method implies. */
  repeat?: "safe" | "unsafe";
  /** The `Idempotency-Key` header as the operation spells it, where it declares one. */
  idempotencyHeader?: string;
}

/** What the document tells a reader. */
export interface Notes {
  summary?: string;
  description?: string;
  deprecated?: boolean;
}

export interface Parameter extends Notes {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  required: boolean;
  /** With the specification's default for the location filled in, as is `explode`. */
  style: string;
  explode: boolean;
  schema?: Schema;
  /** Set where the parameter is described by `content`; `schema` is then that media type's. */
  mediaType?: string;
  example?: unknown;
}

export interface DeclaredResponse {
  headers: Record<string, { required: boolean; schema?: Schema; example?: unknown }>;
  /** By media type. Empty for a reply with no body. */
  content: Record<string, Media>;
}

export interface Media {
  schema?: Schema;
  /** Example values by name, in the document's order. A lone `example` is named `default`. */
  examples: Record<string, unknown>;
  encoding?: Record<string, { contentType?: string; style?: string; explode?: boolean }>;
}

export type SecurityScheme =
  /** OAuth 2 and OpenID Connect count as `bearer`: that is how their tokens travel. */
  | { type: "bearer" | "basic" }
  | { type: "apiKey"; in: "header" | "query" | "cookie"; name: string }
  | { type: "other" };
