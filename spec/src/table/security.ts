import type { Part } from "./part.js";
import type { SecurityScheme } from "./types.js";

export function readSecurityScheme(declared: Part): SecurityScheme {
  const scheme = declared.resolved();
  const type = scheme.get("type").oneOf("http", "apiKey", "oauth2", "openIdConnect", "mutualTLS");
  if (type === "oauth2" || type === "openIdConnect") return { type: "bearer" };
  if (type === "apiKey") {
    return { type, in: scheme.get("in").oneOf("header", "query", "cookie"), name: scheme.get("name").text() };
  }
  const name = type === "http" && scheme.get("scheme").text().toLowerCase();
  return { type: name === "bearer" || name === "basic" ? name : "other" };
}

/** The alternatives under `security`; undefined where it is left out, and none where anyone may call. */
export function readSecurity(owner: Part): string[][] | undefined {
  const security = owner.get("security");
  if (!security.present) return undefined;
  const alternatives = security.items().map((requirement) => Object.keys(requirement.fields));
  // An empty requirement makes the others optional.
  return alternatives.some((names) => names.length === 0) ? [] : alternatives;
}
