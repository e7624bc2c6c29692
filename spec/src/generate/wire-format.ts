import { isMapping } from "../table/data.js";
import { resolvePointer } from "../table/pointer.js";
import type { Api, Operation, Parameter } from "../table/types.js";

interface Style {
  style: string;
  explode: boolean;
}

/** How an operation's messages are written, where that is not as the client assumes: JSON, and exploded lists. */
export interface WireFormat {
  parseAs?: "text" | "blob";
  contentType?: string;
  querySerializer?: { array?: Style; object?: Style };
}

export const isJson = (type: string): boolean => /[/+]json\b|^(\*|application)\/\*/i.test(type);
export const isForm = (type: string): boolean =>
  /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type);
const isText = (type: string): boolean => /^text\/|[/+-](xml|ya?ml|ndjson|jsonl|javascript|jwt)\b/i.test(type);

export function wireFormatOf(operation: Operation, api: Api): WireFormat {
  const array = queryStyle(operation, api, "array", ["form", "spaceDelimited", "pipeDelimited"]);
  const object = queryStyle(operation, api, "object", ["deepObject", "form"]);
  return {
    parseAs: parserFor(operation),
    contentType: contentTypeFor(operation),
    querySerializer: (array || object) && { array, object },
  };
}

export function isSuccess(status: string, { responses }: Operation): boolean {
  return status.startsWith("2") || (status === "default" && !Object.keys(responses).some((one) => one.startsWith("2")));
}

function parserFor(operation: Operation): WireFormat["parseAs"] {
  const successes = Object.entries(operation.responses).filter(([status]) => isSuccess(status, operation));
  const types = successes.flatMap(([, { content }]) => Object.keys(content));
  if (types.length === 0 || types.some(isJson)) return undefined;
  return types.every(isText) ? "text" : "blob";
}

function contentTypeFor({ requestBody }: Operation): string | undefined {
  const types = Object.keys(requestBody?.content ?? {}).map((type) => type.split(";")[0]?.trim() ?? type);
  if (types.includes("application/json")) return undefined;
  // Neither a wildcard, nor text that a header cannot carry.
  const concrete = types.filter((type) => /^[\w.+-]+\/[\w.+-]+$/.test(type));
  return concrete.find(isJson) ?? (types.some(isJson) ? undefined : (concrete.find(isForm) ?? concrete[0]));
}

/** The client takes one style for each type of value, so the first such parameter decides. `styles[0]` is its default. */
function queryStyle({ parameters }: Operation, api: Api, type: string, styles: string[]): Style | undefined {
  const first = parameters.find((one) => one.in === "query" && !one.mediaType && typesOf(one, api).includes(type));
  if (!first || !styles.includes(first.style)) return undefined;
  const isDefault = first.style === "deepObject" || (first.style === styles[0] && first.explode);
  return isDefault ? undefined : { style: first.style, explode: first.explode };
}

function typesOf({ schema }: Parameter, { document }: Api): unknown[] {
  const parts = new Set<unknown>([schema]);
  for (const part of parts) {
    if (!isMapping(part)) continue;
    const target = typeof part.$ref === "string" && resolvePointer(document, part.$ref);
    for (const inner of [target, part.allOf, part.anyOf, part.oneOf].flat()) parts.add(inner);
  }
  return [...parts].filter(isMapping).flatMap((part) => part.type);
}
