import type { Api, Operation, SecurityScheme } from "../table/types.js";
import { type WireFormat, wireFormatOf } from "./wire-format.js";

/** The client options that a document decides. */
export interface Bindings {
  baseUrl?: string;
  auth?: SecurityScheme;
  /** By `POST /pets/{id}`; only those that differ from what the client would assume. */
  operations: Record<string, Pick<Operation, "repeat" | "idempotencyHeader"> & { auth?: SecurityScheme }>;
  formats: Record<string, WireFormat>;
}

export function bindingsOf(api: Api): Bindings {
  const usual = usualScheme(api);
  const operations = byOperation(api, (operation) => {
    const { repeat, idempotencyHeader } = operation;
    const accepted = acceptedSchemes(operation, api);
    const auth = accepted.some((scheme) => isSame(scheme, usual)) ? undefined : accepted[0];
    return { repeat, idempotencyHeader, auth };
  });
  const [first] = api.servers.length > 0 ? api.servers : commonServers(api);
  return {
    baseUrl: first && /^https?:\/\/[^{}]+$/i.test(first) && URL.canParse(first) ? first : undefined,
    auth: usual,
    operations,
    formats: byOperation(api, (operation) => wireFormatOf(operation, api)),
  };
}

/** Leaves out the operations for which nothing is set. */
function byOperation<Settings extends object>(
  api: Api,
  read: (operation: Operation) => Settings,
): Record<string, Settings> {
  const all = api.operations.map((operation) => [`${operation.method} ${operation.path}`, read(operation)] as const);
  return Object.fromEntries(all.filter(([, settings]) => Object.values(settings).some(Boolean)));
}

function commonServers({ operations }: Api): string[] {
  return operations[0]?.servers.filter((url) => operations.every(({ servers }) => servers.includes(url))) ?? [];
}

/** The scheme that most operations accept; among equals, the first that the document asks for. */
function usualScheme(api: Api): SecurityScheme | undefined {
  const counts = new Map<SecurityScheme, number>();
  for (const scheme of api.operations.flatMap((operation) => acceptedSchemes(operation, api))) {
    counts.set(scheme, (counts.get(scheme) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, one], [, other]) => other - one);
  return commonest?.[0] ?? Object.values(api.securitySchemes).find(({ type }) => type !== "other");
}

/** The client has one token, so it prefers schemes that suffice alone, and else takes the first of each set. */
function acceptedSchemes({ security }: Operation, { securitySchemes }: Api): SecurityScheme[] {
  const alone = security.filter((names) => names.length === 1);
  const usable = (alternatives: string[][]) =>
    alternatives.flatMap((names) => {
      const schemes = names.filter((name) => Object.hasOwn(securitySchemes, name)).map((name) => securitySchemes[name]);
      return schemes.find((scheme) => scheme?.type !== "other") ?? [];
    });
  return usable(usable(alone).length > 0 ? alone : security);
}

function isSame(one: SecurityScheme, other: SecurityScheme | undefined): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
