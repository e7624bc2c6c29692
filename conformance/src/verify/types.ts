export interface VerifyOptions {
  /** An OpenAPI document, its file, or `celigo` for the built-in one. */
  spec: string | object;
  /** The server to try. The document's own servers are never used. */
  url: string;
  /** What comes between `url` and each path. By default the prefix of the document's server, if `url` has no path. */
  basePath?: string;
  /** The credential for every security scheme. For `basic`, it is `user:password`. */
  token?: string;
  /** Credentials by the names of security schemes, in any case, in place of `token`. */
  credentials?: Record<string, string | undefined>;
  /** Values by the names of parameters, in place of those that would be found. */
  params?: Record<string, string>;
  /** Operations to try, or to leave out: an `operationId` or a path, in which `*` is a wildcard. */
  only?: string[];
  skip?: string[];
  /** The most requests in a second. 20 by default; the server's own limit headers may slow it further. */
  rate?: number;
  /** For one request, with its body. 30,000 by default. */
  timeoutMs?: number;
  remoteRefs?: boolean;
  fetch?: (request: Request) => Promise<Response>;
  onOperation?(result: OperationResult): void;
}

export type Aspect = "status" | "headers" | "body" | "error-shape";

/** One way in which a reply differs from the document. */
export interface Drift {
  aspect: Aspect;
  /** Such as `GET /pets/{id}`. */
  operation: string;
  /** The status of the reply. */
  status: number;
  /** A dotted path into the body, with `*` for the items of a list, or a header's name. */
  field?: string;
  /** One line that names all of the above. It quotes the server's field names, so escape it. */
  message: string;
  remedy: string;
}

export interface OperationResult {
  operation: string;
  operationId: string;
  /** `matched` takes a successful reply, and no drift in any reply. */
  outcome: "matched" | "drifted" | "not-tried";
  /** Why no successful reply was seen. */
  reason?: string;
  drifts: Drift[];
}

export interface AspectResult {
  name: Aspect;
  description: string;
  status: "held" | "violated" | "not-exercised";
  /** Its cases: each drift, and each reply that had none. */
  exercised: number;
  /** The first hundred. */
  violations: Drift[];
  violationCount: number;
  note?: string;
}

export interface Verification {
  /** There is no drift and no `problem`. */
  ok: boolean;
  invariants: AspectResult[];
  /** Why the run proves too little to pass. */
  problems: {
    kind: "unreachable" | "rate-limited" | "unauthorized" | "nothing-tried";
    message: string;
    remedy: string;
  }[];
  /** The reads that were chosen. */
  operations: OperationResult[];
  /** The operations that were left alone, since they may change something. */
  writes: string[];
}
