import type { Api, Operation } from "@evenkeel/spec/table";
import type { MockRequest } from "../engine/backend.js";
import { glob, literal, overlap } from "./glob.js";
import type { Match } from "./scenario.js";
import { suggest } from "./shape.js";

export type Matcher = (request: MockRequest, operation: Operation | undefined) => boolean;

const ROUTE = /^(?:([a-z]+|\*)\s+(?=[/*])|(?=\/|\*$))(\S+)$/i;
const METHODS = ["*", "GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY"];

function parseRoute(pattern: string): { method: string; path: string } | undefined {
  const [, method = "*", path] = ROUTE.exec(pattern.trim()) ?? [];
  // Taken as text, Express's `/pets/:id` would pass the check and then never fire.
  return path === undefined ? undefined : { method: method.toUpperCase(), path: path.replace(/\/:(\w+)/g, "/{$1}") };
}

const anonymous = (template: string): string => template.replace(/\{[^{}/]*\}/g, "{}");

function prefixesOf({ servers }: Operation): string[] {
  return [...new Set(["", ...servers.map((server) => server.replace(/^(\w+:)?\/\/[^/]*|\/$/g, ""))])];
}

const templates = (operation: Operation): string[] => prefixesOf(operation).map((prefix) => prefix + operation.path);

function operationsNamed(pattern: string, api: Api | undefined): Operation[] {
  const name = glob(pattern);
  return api?.operations.filter(({ id }) => overlap(name, literal(id))) ?? [];
}

const MAX_REMEMBERED = 1000;

/** A pattern is held against every operation, and tests set the same ones over and over. */
function remembered<T>(compute: (pattern: string, api: Api | undefined) => T): typeof compute {
  const byApi = new WeakMap<Api, Map<string, T>>();
  return (pattern, api) => {
    if (!api) return compute(pattern, api);
    const known = byApi.get(api) ?? new Map<string, T>();
    byApi.set(api, known);
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (!known.has(pattern)) known.set(pattern, compute(pattern, api));
    return known.get(pattern) as T;
  };
}

const matcherFor = remembered(compilePattern);

/** Why no request could ever fit this pattern, if none could. */
export const whyUnmatchable = remembered(findObstacle);

export function compileMatch(match: Match | undefined, api: Api | undefined): Matcher {
  if (match === undefined) return () => true;
  const matchers = [match].flat().map((pattern) => matcherFor(pattern, api));
  return (request, operation) => matchers.some((matches) => matches(request, operation));
}

function compilePattern(pattern: string, api: Api | undefined): Matcher {
  const among = (operations: Operation[]): Matcher => {
    const set = new Set<Operation | undefined>(operations);
    return (_request, operation) => set.has(operation);
  };
  const route = parseRoute(pattern);
  if (!route) return among(operationsNamed(pattern, api));
  const takes = (method: string): boolean => route.method === "*" || route.method === method;
  if (route.path === "*") return ({ method }) => takes(method);

  // `/users/{id}` names that operation, and so leaves `/users/me` alone.
  const wanted = anonymous(route.path);
  const exact = api?.operations.filter((one) => takes(one.method) && templates(one).map(anonymous).includes(wanted));
  if (exact?.length) return among(exact);

  const path = glob(route.path);
  const fits = (text: string): boolean => overlap(path, literal(text));
  return (request, operation) => {
    if (!takes(request.method)) return false;
    if (fits(request.path)) return true;
    if (!operation) return false;
    // The pattern may leave out the server's prefix, or name one that the request left out.
    const segments = request.path.split("/").slice(1 - operation.path.split("/").length);
    return prefixesOf(operation).some((prefix) => fits(`${prefix}/${segments.join("/")}`));
  };
}

function findObstacle(pattern: string, api: Api | undefined): string | undefined {
  const route = parseRoute(pattern);
  const quoted = JSON.stringify(pattern);
  if (route && !METHODS.includes(route.method))
    return `${quoted} has an unknown method.${suggest(route.method, METHODS)}`;
  // `PUT *` names no place, so that one scenario can serve any document.
  if (route && (route.path === "*" || !api)) return undefined;
  if (!api) return `${quoted} needs a document to name an operation. Give a method and a path, such as "GET /pets/*".`;

  const path = glob(route?.path ?? "");
  const fits = (operation: Operation): boolean =>
    [operation.method, "*"].includes(route?.method ?? "") &&
    templates(operation).some((one) => overlap(path, glob(one)));
  if (route ? api.operations.some(fits) : operationsNamed(pattern, api).length > 0) return undefined;
  const names = api.operations.map((operation) => (route ? `${operation.method} ${operation.path}` : operation.id));
  const example = names[0] ? ` One that would is "${names[0]}".` : "";
  return `${quoted} fits no operation of ${api.title}.${suggest(pattern, names) || example}`;
}
