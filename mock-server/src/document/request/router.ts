import type { Api, Operation } from "@evenkeel/spec/table";

export interface Match {
  operation: Operation;
  pathParams: Record<string, string>;
}

/** Finds an operation, or else lists the methods that the path has: none for an unknown path. */
export type Router = (method: string, path: string) => Match | { allowed: string[] };

interface Node {
  literals: Map<string, Node>;
  /** `pieces` is the text around a segment's parameters. The most text comes first, and a bare `{id}` last. */
  templates: { pieces: string[]; next: Node }[];
  operations: Map<string, { operation: Operation; names: string[] }>;
}

const parameter = /\{([^}]*)\}/g;

/** Serves each operation under its servers' prefixes and with none, or under `basePath` alone. */
export function createRouter(api: Api, basePath?: string): Router {
  const root = emptyNode();
  const prefixes = new Map<string, string>();
  const prefixOf = (server: string) => prefixes.get(server) ?? prefixes.set(server, pathOf(server)).get(server);
  const unprefixed: Operation[] = [];
  for (const operation of api.operations) {
    const own = new Set((basePath === undefined ? operation.servers : [basePath]).map(prefixOf));
    for (const prefix of own) add(root, `${prefix}${operation.path}`, operation);
    if (basePath === undefined && !own.has("")) unprefixed.push(operation);
  }
  // Last, so that a bare path never takes the place of a declared one.
  for (const operation of unprefixed) add(root, operation.path, operation);

  return (method, path) => {
    const allowed = new Set<string>();
    const find = (text: string) => search(root, text.split("/").map(decode), 1, [], method, allowed);
    return find(path) ?? find(path.endsWith("/") ? path.slice(0, -1) : `${path}/`) ?? { allowed: [...allowed] };
  };
}

function pathOf(server: string): string {
  const path = server.replace(/^([^/]*:)?\/\/[^/]*/, "").replace(/^\.?\/?/, "/");
  return path.endsWith("/") ? path.slice(0, -1) : path;
}

function emptyNode(): Node {
  return { literals: new Map(), templates: [], operations: new Map() };
}

function add(root: Node, template: string, operation: Operation): void {
  // Some documents tell operations apart by a query or a fragment in the path.
  const path = template.replace(/[?#].*/, "");
  let node = root;
  for (const segment of path.split("/").slice(1)) node = childOf(node, segment);
  const names = Array.from(path.matchAll(parameter), (match) => match[1] as string);
  if (!node.operations.has(operation.method)) node.operations.set(operation.method, { operation, names });
}

function childOf(node: Node, segment: string): Node {
  const pieces = segment.split(/\{[^}]*\}/).map(decode);
  if (pieces.length === 1) {
    const literal = pieces[0] as string;
    if (!node.literals.has(literal)) node.literals.set(literal, emptyNode());
    return node.literals.get(literal) as Node;
  }
  const known = node.templates.find((template) => template.pieces.join("/") === pieces.join("/"));
  if (known) return known.next;
  const next = emptyNode();
  node.templates.push({ pieces, next });
  node.templates.sort((a, b) => b.pieces.join("").length - a.pieces.join("").length);
  return next;
}

function search(
  node: Node,
  segments: string[],
  index: number,
  values: string[],
  method: string,
  allowed: Set<string>,
): Match | undefined {
  const segment = segments[index];
  if (segment === undefined) {
    const found = node.operations.get(method) ?? (method === "HEAD" ? node.operations.get("GET") : undefined);
    if (!found) return void [...node.operations.keys()].map((other) => allowed.add(other));
    const pathParams = Object.fromEntries(found.names.map((name, at) => [name, values[at] as string]));
    return { operation: found.operation, pathParams };
  }
  const literal = node.literals.get(segment);
  let match = literal && search(literal, segments, index + 1, values, method, allowed);
  for (const { pieces, next } of node.templates) {
    if (match) break;
    const captured = capture(pieces, segment);
    match = captured && search(next, segments, index + 1, [...values, ...captured], method, allowed);
  }
  return match;
}

/** The non-empty values between a segment's pieces of text. Earlier ones take the most: `a.b.c` is `a.b` and `c`. */
function capture(pieces: string[], segment: string): string[] | undefined {
  const [first = "", last = ""] = [pieces[0], pieces.at(-1)];
  if (!segment.startsWith(first) || !segment.endsWith(last)) return undefined;
  let rest = segment.slice(first.length, segment.length - last.length);
  const values: string[] = [];
  for (const piece of pieces.slice(1, -1).reverse()) {
    const at = rest.lastIndexOf(piece, rest.length - piece.length - 1);
    if (at < 1) return undefined;
    values.unshift(rest.slice(at + piece.length));
    rest = rest.slice(0, at);
  }
  return rest ? [rest, ...values] : undefined;
}

/** Percent-decodes, leaving malformed text as it came. */
export function decode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
