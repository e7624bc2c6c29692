import { type Mapping, mapValues } from "../table/data.js";
import { readShared } from "../table/messages.js";
import { Part } from "../table/part.js";
import type { Api, DeclaredResponse, Media, Operation, Parameter } from "../table/types.js";
import type { Catalogue } from "./catalogue.js";
import { type Shape, verbatim } from "./shape.js";
import type { Shaper } from "./shaper.js";
import { isForm, isJson, isSuccess, wireFormatOf } from "./wire-format.js";

/** The table as the `paths` of a document whose schemas are shapes, and that has no other references. */
export function describePaths(api: Api, catalogue: Catalogue): Mapping {
  const paths: Record<string, Mapping> = {};
  const ids = new Set<string>();
  for (const operation of api.operations) {
    const { id, method, path, summary, description, deprecated, requestBody } = operation;
    // An operation whose id is taken or odd is written in place, and left out of `operations`.
    const isNamed = !ids.has(id) && /^[\w./:-]+$/.test(id);
    ids.add(id);
    // Whatever its schema says, a body that is neither JSON nor a form is text or bytes to the program.
    const { parseAs, contentType } = wireFormatOf(operation, api);
    const sent = contentType && !isJson(contentType) && !isForm(contentType) ? verbatim("(Blob | string)") : undefined;
    // openapi-fetch maps over a reply's type, which would strip a Blob of its methods.
    const received = parseAs && (parseAs === "text" ? { type: "string" } : {});
    paths[path] ??= {};
    paths[path][method.toLowerCase()] = {
      ...(isNamed && { operationId: id }),
      summary,
      description: [description, serverNote(operation, api)].filter(Boolean).join("\n\n"),
      deprecated,
      parameters: operation.parameters.map((parameter) => ({
        ...describeParameter(parameter, catalogue),
        required: parameter.required && !isSuppliedByClient(parameter, operation, api),
      })),
      ...(requestBody && { requestBody: describeBody(requestBody, catalogue, sent) }),
      responses: mapValues(operation.responses, (response, status) =>
        describeResponse(response, catalogue, isSuccess(status, operation) ? received : undefined),
      ),
    };
  }
  return paths;
}

/** The document's shared parameters, bodies and responses, so that a program can name their types. */
export function describeShared(api: Api, catalogue: Catalogue): Mapping {
  const { responses, parameters, requestBodies } = readShared(Part.root(api.document));
  return {
    responses: mapValues(responses, (response) => describeResponse(response, catalogue)),
    parameters: mapValues(parameters, (parameter) => describeParameter(parameter, catalogue)),
    requestBodies: mapValues(requestBodies, (body) => describeBody(body, catalogue)),
  };
}

function serverNote({ servers: [own] }: Operation, { servers: [usual] }: Api): string | undefined {
  return usual && own !== usual ? `This operation is served from ${own}: give the call that \`baseUrl\`.` : undefined;
}

function isSuppliedByClient({ name, in: location }: Parameter, operation: Operation, api: Api): boolean {
  if (location === "header" && name === operation.idempotencyHeader) return true;
  return Object.values(api.securitySchemes).some((one) => "in" in one && one.in === location && one.name === name);
}

function describeParameter(parameter: Parameter, { request }: Catalogue): Mapping {
  const { name, in: location, description, deprecated, schema = { type: "string" } } = parameter;
  return { name, in: location, description, deprecated, schema: request.shape(schema) };
}

function describeBody(
  { required, content }: NonNullable<Operation["requestBody"]>,
  { request }: Catalogue,
  raw?: Shape,
): Mapping {
  return { required, content: describeContent(content, request, raw) };
}

function describeResponse({ headers, content }: DeclaredResponse, { reply }: Catalogue, raw?: Shape): Mapping {
  return {
    headers: mapValues(headers, ({ required, schema }) => ({ required, schema: reply.shape(schema) })),
    content: describeContent(content, reply, raw),
  };
}

function describeContent(content: Record<string, Media>, shaper: Shaper, raw?: Shape): Mapping {
  return mapValues(content, ({ schema }) => ({ schema: raw ?? shaper.shape(schema) }));
}
