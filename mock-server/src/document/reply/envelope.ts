import type { Api } from "@evenkeel/spec/table";
import type { Problem } from "../../engine/backend.js";
import { entriesOf, listOf } from "../json.js";
import { outline } from "../request/coerce.js";
import { typeOfValue } from "../schema/parts.js";

const titles: Record<number, string> = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  408: "Request Timeout",
  409: "Conflict",
  412: "Precondition Failed",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

export const titleOf = (status: number) => titles[status] ?? (status < 500 ? "Request Refused" : "Server Error");

export function summarize(status: number, problems: Problem[]): string {
  return problems.map(({ message }) => message).join(" ") || titleOf(status);
}

const isMessage = /^(error)?(message|msg|detail|details|description|reason|text|summary|error|errors|messages|)$/;
const isField = /^(field|fieldname|param|parameter|property|path|loc|location|pointer|target)$/;
const isList = /error|detail|violation|invalid|problem|issue|message|field|cause|^$/;
const isNested = /^(fault|status)$/;
const plain = (name: string) => name.toLowerCase().replace(/[^a-z]/g, "");

/** One part of an error's body. The root and the items of a list have no name. */
interface Slot {
  name: string;
  schema: unknown;
  example: unknown;
  problems: Problem[];
  depth: number;
}

/**
 * Puts problems into an error's schema, or its example, by what the fields are called. The result is a draft:
 * what it gets wrong or leaves out is then mended against the schema.
 */
export function draftEnvelope(api: Api, root: unknown, rootExample: unknown, status: number, all: Problem[]): unknown {
  function holds(schema: unknown, example: unknown, type: string): boolean {
    const { types } = outline(api, schema);
    return types.size > 0 ? types.has(type) : typeOfValue(example) === type;
  }

  function draft(slot: Slot): unknown {
    const { name, schema, example, problems, depth } = slot;
    if (depth > 5) return undefined;
    if (holds(schema, example, "array")) return isField.test(name) ? problems[0]?.field?.split(".") : draftList(slot);
    const { types, properties } = outline(api, schema);
    if (holds(schema, example, "object") || (depth === 0 && types.size === 0 && example === undefined)) {
      return isList.test(name) || isNested.test(name) || properties.has("pointer") ? draftObject(slot) : example;
    }
    if (holds(schema, example, "boolean")) return /^(ok|success)$/.test(name) ? false : example;
    const isNumber = holds(schema, example, "integer") || holds(schema, example, "number");
    if (!isNumber || holds(schema, example, "string")) return draftText(slot);
    if (/^(http)?status(code)?$/.test(name)) return status;
    return example ?? (/^(error)?code$/.test(name) ? status : undefined);
  }

  function draftList({ name, schema, example, problems, depth }: Slot): unknown {
    // The problems are listed once, and not again inside each of them.
    if (!isList.test(name) || problems !== all) return example;
    const item = { name: "", schema: outline(api, schema).items, example: listOf(example)[0], depth: depth + 1 };
    return problems.map((problem) => draft({ ...item, problems: [problem] }) ?? problem);
  }

  function draftObject({ name, schema, example, problems, depth }: Slot): unknown {
    const { properties, additional } = outline(api, schema);
    // Laravel and Rails list messages under the names of the fields.
    if (properties.size === 0 && outline(api, additional).types.has("array")) {
      return Object.fromEntries(problems.map(({ field = "base", message }) => [field, [message]]));
    }
    const examples = new Map(entriesOf(example));
    const keys = [...new Set([...properties.keys(), ...examples.keys()])];
    if (keys.length === 0) return { message: summarize(status, problems) };

    const texts = keys.filter((key) => holds(properties.get(key), examples.get(key), "string"));
    const roles = new Map<string | undefined, string>();
    if (texts.includes("title")) roles.set("type", "problemtype");
    // OAuth's `error` is a code, with the words beside it.
    if (texts.includes("error") && texts.some((key) => /message|description/i.test(key))) roles.set("error", "code");
    if (name === "" && !keys.some((key) => isMessage.test(plain(key)))) {
      roles.set(
        texts.find((key) => !/(code|status|type|id|url|field|name)$/i.test(key)),
        "message",
      );
    }
    const members = keys.map((key) => {
      const member = { schema: properties.get(key), example: examples.get(key), problems, depth: depth + 1 };
      return [key, draft({ ...member, name: roles.get(key) ?? plain(key) })];
    });
    return Object.fromEntries(members.filter(([, value]) => value !== undefined));
  }

  function draftText({ name, example, problems }: Slot): unknown {
    const { code, field } = problems[0] ?? {};
    if (isMessage.test(name)) return summarize(status, problems);
    if (isField.test(name)) return name === "pointer" && field ? `/${field.replaceAll(".", "/")}` : field;
    if (example !== undefined) return example;
    if (/^(http)?status(code)?$/.test(name)) return String(status);
    if (/^(error)?(code|type)$/.test(name)) return code;
    if (name === "problemtype") return "about:blank";
    return name === "title" ? titleOf(status) : undefined;
  }

  return draft({ name: "", schema: root, example: rootExample, problems: all, depth: 0 });
}
