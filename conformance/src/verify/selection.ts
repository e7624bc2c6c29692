import { type Api, InputError, type Operation } from "@evenkeel/spec/table";
import type { VerifyOptions } from "./types.js";

export const nameOf = ({ method, path }: Operation) => `${method} ${path}`;

const isRead = ({ method, repeat }: Operation) => (method === "GET" || method === "HEAD") && repeat !== "unsafe";

/** The reads to try, each list before the paths below it, and the writes among the chosen operations. */
export function select(api: Api, { only = [], skip = [] }: VerifyOptions): { reads: Operation[]; writes: string[] } {
  const fits = (operation: Operation) => (pattern: string) =>
    [operation.id, operation.path, nameOf(operation)].some((name) => matches(pattern, name));
  const stray = [...only, ...skip].find((pattern) => !api.operations.some((operation) => fits(operation)(pattern)));
  if (stray !== undefined) {
    throw new InputError(`"${stray}" fits no operation. Give an operationId or a path; * is a wildcard.`);
  }
  const chosen = api.operations.filter((one) => (only.length === 0 || only.some(fits(one))) && !skip.some(fits(one)));
  const depth = ({ path }: Operation) => path.split("{").length;
  return {
    reads: chosen.filter(isRead).sort((a, b) => depth(a) - depth(b)),
    writes: chosen.filter((operation) => !isRead(operation)).map(nameOf),
  };
}

function matches(pattern: string, name: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const piece of rest) {
    at = name.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return name.startsWith(first) && name.endsWith(last) && name.length - last.length >= at;
}
