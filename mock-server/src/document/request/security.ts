import type { Api, Operation, SecurityScheme } from "@evenkeel/spec/table";
import type { MockRequest } from "../../engine/backend.js";
import { parseCookies, parseQuery } from "./fields.js";
import { decode } from "./router.js";

export interface Access {
  credential: string;
  /** Set where the operation wants a credential that did not come. */
  missing?: { message: string; challenge?: string };
}

/** Any credential will do, as long as it travels the way that the document says. */
export function checkAccess(api: Api, request: MockRequest, operation?: Operation): Access {
  const alternatives = (operation?.security ?? []).map((names) => names.map((name) => api.securitySchemes[name]));
  for (const schemes of alternatives) {
    const credentials = schemes.map((scheme) => credentialFor(scheme, request));
    if (schemes.length > 0 && !credentials.includes(undefined)) return { credential: credentials.find(Boolean) ?? "" };
  }
  if (alternatives.length === 0 || alternatives.some((schemes) => schemes.length === 0)) {
    // An open operation belongs to the same account as the others.
    const offered = Object.values(api.securitySchemes).map((scheme) => credentialFor(scheme, request));
    return { credential: offered.find(Boolean) ?? credentialFor(undefined, request) ?? "" };
  }
  const ways = new Set(alternatives.map((schemes) => schemes.map(describe).join(" and ")));
  const types = alternatives.flat().map((scheme) => scheme?.type);
  const challenge = types.includes("bearer") ? "Bearer" : types.includes("basic") ? 'Basic realm="mock"' : undefined;
  return { credential: "", missing: { message: `Send ${[...ways].join(", or ")}. Any value will do.`, challenge } };
}

function credentialFor(scheme: SecurityScheme | undefined, request: MockRequest): string | undefined {
  const { authorization = "", cookie } = request.headers;
  switch (scheme?.type) {
    case "bearer":
      return /^bearer +(\S.*)/i.exec(authorization)?.[1];
    case "basic":
      return /^basic +(\S+)$/i.exec(authorization)?.[1];
    case "apiKey": {
      if (scheme.in === "header") return request.headers[scheme.name.toLowerCase()] || undefined;
      const fields = scheme.in === "query" ? parseQuery(request.query) : parseCookies(cookie);
      return decode(fields.get(scheme.name)?.[0] ?? "") || undefined;
    }
    default:
      // Mutual TLS, digests and signatures cannot be checked here, so they pass.
      return authorization.replace(/^\S+ +/, "");
  }
}

function describe(scheme: SecurityScheme | undefined): string {
  if (scheme?.type === "apiKey") return `the ${scheme.in === "query" ? "query parameter" : scheme.in} ${scheme.name}`;
  if (scheme?.type === "basic") return "Authorization: Basic <credentials>";
  return scheme?.type === "bearer" ? "Authorization: Bearer <token>" : "a credential";
}
