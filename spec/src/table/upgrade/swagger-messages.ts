import { isMapping, type Mapping } from "../data.js";
import type { Part } from "../part.js";
import { checkSchema, upgradeSchema } from "./schema.js";

const formTypes = ["application/x-www-form-urlencoded", "multipart/form-data"];
const notOfTheSchema = /^(name|in|required|allowEmptyValue|collectionFormat|x-example)$/;

export function convertParameter(parameter: Part): Mapping {
  const { in: location, required, description } = parameter.fields;
  const name = parameter.get("name").text();
  return { name, in: location, required, description, ...styleOf(parameter), ...convertValue(parameter) };
}

export function convertBody(body: Part | undefined, fields: Part[], consumes: string[]): Mapping | undefined {
  if (body) {
    const { required, description, schema } = body.fields;
    return { required, description, content: contentOf(orJson(consumes), () => ({ schema })) };
  }
  if (fields.length === 0) return undefined;
  const nameOf = (field: Part) => field.get("name").text();
  const byName = (read: (field: Part) => unknown, some = fields) =>
    Object.fromEntries(some.map((field) => [nameOf(field), read(field)]));
  const required = [...new Set(fields.filter((field) => field.fields.required === true).map(nameOf))];
  const schema = { type: "object", properties: byName((field) => convertValue(field).schema), required };
  const lists = fields.filter((field) => field.fields.type === "array");
  const declared = consumes.filter((type) => formTypes.some((form) => type.startsWith(form)));
  const usual = fields.some((field) => field.fields.type === "file") ? formTypes.slice(1) : formTypes.slice(0, 1);
  const content = contentOf(declared.length > 0 ? declared : usual, () => ({
    schema,
    encoding: byName(styleOf, lists),
  }));
  return { required: required.length > 0, content };
}

export function convertResponse(response: Part, produces: string[]): Mapping {
  const { description, schema, examples } = response.fields;
  const byType = new Map(Object.entries(isMapping(examples) ? examples : {}));
  const types = schema ? [...orJson(produces), ...byType.keys()] : [...byType.keys()];
  return {
    description,
    headers: response.get("headers").record((header) => convertValue(header.resolved())),
    content: contentOf(types, (type) => ({ schema, example: byType.get(type) })),
  };
}

/** Outside a body, Swagger writes a schema's keywords among the parameter's own. */
function convertValue(owner: Part): { schema: unknown; example?: unknown } {
  const schema = Object.fromEntries(Object.entries(owner.fields).filter(([key]) => !notOfTheSchema.test(key)));
  checkSchema(schema, owner.place);
  upgradeSchema(schema, true);
  return { schema: owner.fields.schema ?? schema, example: owner.fields["x-example"] };
}

function styleOf(parameter: Part): Mapping {
  const { type, in: location, collectionFormat = "csv" } = parameter.fields;
  if (type !== "array" || location === "path" || location === "header") return {};
  if (collectionFormat === "ssv") return { style: "spaceDelimited", explode: false };
  if (collectionFormat === "pipes") return { style: "pipeDelimited", explode: false };
  return { style: "form", explode: collectionFormat === "multi" };
}

function contentOf(types: string[], media: (type: string) => Mapping): Mapping {
  return Object.fromEntries(types.map((type) => [type, media(type)]));
}

function orJson(types: string[]): string[] {
  return types.length > 0 ? types : ["application/json"];
}
