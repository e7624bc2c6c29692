import type { MockRequest, Reply } from "../engine/backend.js";
import { CONTROL_PREFIX } from "./dispatch.js";
import { refuse } from "./route.js";

export const isLoopback = (hostname: string): boolean =>
  /^(localhost|[\w.-]+\.localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);

export const isLocalOrigin = (origin: string): boolean => URL.canParse(origin) && isLoopback(new URL(origin).hostname);

/** Keeps the control routes from pages of other sites and, where there is a token, from all who lack it. */
export function controlGuard(token: string | undefined): (request: MockRequest) => Reply | undefined {
  return ({ method, origin, path, query, headers }) => {
    const route = path.slice(CONTROL_PREFIX.length);
    if (route === "/health") return undefined;
    if (token !== undefined) {
      const given = /^bearer +(.*)$/i.exec(headers.authorization ?? "")?.[1] ?? new URLSearchParams(query).get("token");
      if (sameText(given ?? "", token)) return undefined;
      const message = "The control routes need the control token, as a bearer token.";
      return { ...refuse(401, { code: "unauthorized", message }), headers: { "www-authenticate": "Bearer" } };
    }
    // A name that someone pointed at this machine would make their page same-origin.
    if (!isLocalOrigin(origin)) {
      const message = "The control routes answer only at a loopback address, unless a control token is set.";
      return refuse(403, { code: "foreign_host", message });
    }
    const opensDashboard = method === "GET" && route.length <= 1 && headers["sec-fetch-dest"] === "document";
    const isForeign = (headers.origin ?? origin) !== origin || /-site$/.test(headers["sec-fetch-site"] ?? "");
    if (!isForeign || opensDashboard) return undefined;
    return refuse(403, { code: "cross_site", message: "A page from another origin may not use the control routes." });
  };
}

/** Takes as long wherever the difference lies. */
function sameText(given: string, expected: string): boolean {
  let difference = given.length ^ expected.length;
  for (let index = 0; index < expected.length; index++)
    difference |= given.charCodeAt(index) ^ expected.charCodeAt(index);
  return difference === 0;
}
