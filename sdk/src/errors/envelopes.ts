import type { ErrorDetail } from "./error.js";

type Json = Record<string, unknown>;

const MAX_DETAILS = 1000;
const MAX_MESSAGE_LENGTH = 1000;
const MAX_DEPTH = 4;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;
const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const firstText = (...values: unknown[]): string | undefined => values.find(isText);

function detail(message: string, code?: string, field?: string): ErrorDetail {
  return { ...(code && { code }), message: message.slice(0, MAX_MESSAGE_LENGTH), ...(field && { field }) };
}

function fieldOf(item: Json): string | undefined {
  const source = isObject(item.source) ? item.source : {};
  const steps = [item.loc, item.path].find(Array.isArray)?.filter((step) => !isObject(step));
  if (steps) return steps.slice(item.loc && steps.length > 1 && steps[0] === "body" ? 1 : 0).join(".");
  const field = firstText(item.field, item.param, item.pointer, source.pointer, source.parameter, source.header);
  // Fastify names the field only inside its message.
  const inMessage = item.code === "FST_ERR_VALIDATION" && firstText(item.message)?.match(/^\w+(\/\S+)/)?.[1];
  // A `path` is express-validator's field, but Spring's URL.
  const path = field ?? firstText(inMessage, item.msg && item.path, item.instancePath);
  if (!path || !/^#?\//.test(path)) return path;
  return path
    .replace(/^#?\/(data\/attributes\/)?/, "")
    .replaceAll("/", ".")
    .replaceAll("~1", "/")
    .replaceAll("~0", "~");
}

/** Laravel and Rails: `{ "sku": ["is taken"] }`. */
function fromFieldMap(map: Json): ErrorDetail[] {
  return Object.entries(map).flatMap(([field, messages]) =>
    (Array.isArray(messages) ? messages : [messages])
      .filter(isText)
      .map((message) => detail(message, undefined, field === "base" ? undefined : field)),
  );
}

function collect(value: unknown, depth: number): ErrorDetail[] {
  if (isText(value)) return [detail(value)];
  if (!isObject(value) || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item) => collect(item, depth + 1));

  const { errors, error, details } = value;
  const isBareFieldMap = !errors && Object.values(value).every((list) => Array.isArray(list) && list.every(isText));
  if (isBareFieldMap) return fromFieldMap(value);

  const violations = Array.isArray(details) && details.flatMap((entry) => entry?.fieldViolations ?? []);
  const listed = [errors, error, value.detail, value.message, value.errorMessages, violations]
    .filter(isObject)
    .flatMap((inner) => {
      const isFieldMap = inner === errors && !Array.isArray(inner) && !isText(inner.message);
      return isFieldMap ? fromFieldMap(inner) : collect(inner, depth + 1);
    });
  if (listed.length > 0) return listed;

  const said = firstText(
    value.message,
    value.Message,
    value.detail,
    value.msg,
    value.error_description,
    value.description,
  );
  const code = firstText(
    value.code,
    value.errorCode,
    isText(error) && /^[a-z_]+$/.test(error) && error,
    typeof value.code === "number" && firstText(value.status, `${value.code}`),
    value.type !== "about:blank" && value.type,
  );
  const message = said ?? firstText(value.title, error, errors, code);
  return message ? [detail(message, code, fieldOf(value))] : [];
}

/** Reads any of the common error envelopes. Of a page of HTML it keeps the title. */
export function readEnvelope(body: unknown): ErrorDetail[] {
  const text = isText(body) ? body.trim() : "";
  const content = text.startsWith("<") ? /<(?:title|message)>([^<]*)/i.exec(text)?.[1]?.trim() : text;
  return collect(isText(body) ? content : body, 0).slice(0, MAX_DETAILS);
}
