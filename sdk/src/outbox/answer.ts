// What a handler's return value says. A wrong "it is there" loses a write, and a wrong "it is not" makes it twice.
import { EvenkeelError } from "../errors/error.js";
import { replyIn, throwIfFailed } from "../task/returned.js";
import { ignore } from "../waiting.js";

const ID = /^_?(uu)?id$/i;

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function parsed(text: string): unknown {
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch {
    return text;
  }
}

function throwIfRefused(returned: unknown, now: number): void {
  throwIfFailed(returned, now);
  // Many SDKs return their failures in this shape.
  const { data, error } = Object(returned);
  if (error && data === null) throw new Error(`The handler returned an error: ${error.message ?? error}`);
}

/** Of a call's whole result, or of a reply, only the data counts. */
async function dataOf(returned: unknown): Promise<unknown> {
  const fields = Object(returned);
  if (replyIn(fields.response)) return fields.data;
  if (!replyIn(returned)) return returned;
  const unread = [fields, fields.body].find((each) => typeof each?.text === "function");
  const body = unread ? await unread.text() : (fields.data ?? fields.body);
  return typeof body === "string" ? parsed(body) : body;
}

/** The result of a send. Once the status says that the write is made, a body that cannot be read changes nothing. */
export async function resultOfSend(returned: unknown, now: number): Promise<unknown> {
  throwIfRefused(returned, now);
  return dataOf(returned).catch(ignore);
}

/** A count, an index or an empty page: whether that means "found" is a guess. */
function isUnclear(value: unknown): boolean {
  if (typeof value === "number") return !(value > 0);
  if (typeof value !== "object") return value === "" || typeof value === "function";
  const entries = Object.entries(value as object);
  if (entries.some(([name, inner]) => ID.test(name) && inner)) return false;
  const isEmptyPage = entries.some(([, inner]) => isEmptyList(inner));
  return isEmptyPage || entries.every(([, inner]) => !inner);
}

async function firstOf(items: AsyncIterable<unknown>): Promise<unknown> {
  for await (const item of items) return item;
  return undefined;
}

/** The write that a look found, or nothing. Throws where the answer is not plain. */
export async function findingOfLook(returned: unknown, now: number): Promise<unknown> {
  throwIfRefused(returned, now);
  const data = await dataOf(returned);
  // A list that fetches as it is read has not yet asked the server.
  const found = Object(data)[Symbol.asyncIterator] ? await firstOf(data as AsyncIterable<unknown>) : data;
  // An empty 200, as to a HEAD, may well mean that the write is there.
  const { status = 204 } = replyIn(returned) ?? replyIn(Object(returned).response) ?? {};
  const isNothing = found === undefined || found === null || found === false || isEmptyList(found);
  if (isNothing && (found !== undefined || status === 204)) return undefined;
  if (!isNothing && !isUnclear(found)) return found;
  throw new EvenkeelError({
    kind: "invalid_response",
    message:
      "What reconcile returned, such as 0 or an empty page, could mean either. " +
      "Return the write or true if it is there, and undefined if it is not.",
  });
}
