import { demand } from "./checks.js";

/** Compiles `POST /pets/{id}` or `/search/*` into a test for a route such as `POST /pets/7`. */
export function routePattern(pattern: string, name: string): RegExp {
  const [, method, path] = /^(?:([A-Z]+|\*) )?([/*].*)$/.exec(pattern) ?? [];
  demand(path, name, 'a route such as "POST /pets/{id}" or "/search/*"', pattern);
  const source = path
    .replace(/\{[^{}]*\}|[^\w/*]/g, (part) => (part.length > 1 ? "[^/]+" : `\\${part}`))
    .replace(/\*+/g, ".*");
  return new RegExp(`^${method && method !== "*" ? method : "\\S+"} ${source}$`);
}
