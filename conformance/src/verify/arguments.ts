import { parameterValue } from "@evenkeel/mock-server/contract";
import type { Api, Operation, Parameter } from "@evenkeel/spec/table";

export interface Argument {
  parameter: Parameter;
  value: unknown;
  /** Neither given by the user nor seen in a reply, so the server may well refuse it. */
  isGuess: boolean;
}

type Item = Record<string, unknown>;

const isItem = (value: unknown): value is Item => typeof value === "object" && value !== null && !Array.isArray(value);
const shapeOf = (path: string) => path.replace(/\{[^}]*\}/g, "{}").replace(/\/$/, "");
/** Names are compared without case or punctuation. */
export const plain = (name: string) => name.toLowerCase().replace(/[^a-z0-9]/g, "");
// These would leave the path that they are put in.
const isSafeSegment = (value: unknown) => !/^\.{0,2}$/.test(String(value));

/** Finds values for parameters: the user's, then those in the lists read so far, then the document's examples. */
export function createArguments(api: Api, given: Record<string, string>) {
  /** The first item of each list, by the shape of its path. Paths below it all take that one, so they agree. */
  const firstItems = new Map<string, unknown>();

  function seenFor({ path }: Operation, { name }: Parameter): unknown[] {
    const item = firstItems.get(shapeOf(path.slice(0, path.indexOf(`{${name}}`))));
    if (!isItem(item)) return [item];
    // `{issue_number}` is the field `number`, and `{petId}` is `id`.
    const wishes = [name, name.split(/[_-]|(?=[A-Z])/).at(-1) ?? name, "id", "uuid", "key", "slug", "login", "name"];
    return wishes
      .flatMap((wish) => Object.entries(item).filter(([field]) => plain(field) === plain(wish)))
      .map(([, value]) => value)
      .filter((value) => typeof value !== "object");
  }

  return {
    /** One for each parameter that is required or given, or else the parameter that has no value. */
    for(operation: Operation): Argument[] | Parameter {
      const found: Argument[] = [];
      for (const parameter of operation.parameters) {
        const isPath = parameter.in === "path";
        const isGiven = Object.hasOwn(given, parameter.name);
        if (!parameter.required && !isGiven) continue;
        const seen = isPath ? seenFor(operation, parameter) : [];
        const value = isGiven ? given[parameter.name] : parameterValue(api, parameter, seen, !isPath);
        if (value === undefined || (isPath && !isSafeSegment(value))) return parameter;
        found.push({ parameter, value, isGuess: !isGiven && !seen.map(String).includes(String(value)) });
      }
      return found;
    },

    /** The same arguments with the path's last segment changed to one that most likely names nothing. */
    unknownItem(operation: Operation): Argument[] | undefined {
      const last = operation.parameters.find((one) => one.in === "path" && operation.path.endsWith(`/{${one.name}}`));
      if (!last) return undefined;
      const others = this.for({ ...operation, parameters: operation.parameters.filter((one) => one !== last) });
      const unknown = ["2147483647", "0".repeat(24), "00000000-0000-4000-8000-000000000000", "evenkeel-unknown"];
      const value = parameterValue(api, last, unknown);
      const isUnknown = unknown.includes(String(value));
      return Array.isArray(others) && isUnknown ? [...others, { parameter: last, value, isGuess: true }] : undefined;
    },

    learn(operation: Operation, text: string): void {
      const [first] = listIn(text);
      if (first !== undefined) firstItems.set(shapeOf(operation.path), first);
    },
  };
}

/** The list that a body is, or holds in one of its fields. */
function listIn(text: string): unknown[] {
  try {
    const body: unknown = JSON.parse(text);
    if (!isItem(body)) return Array.isArray(body) ? body : [];
    const fields = [body.data, body.items, body.results, ...Object.values(body)];
    return fields.filter(Array.isArray).find((list) => isItem(list[0])) ?? [];
  } catch {
    return [];
  }
}
