import { createVirtualClock } from "@evenkeel/conformance";
import { createMock } from "@evenkeel/mock-server";
import { celigoApi } from "@evenkeel/spec/celigo";
import { Ajv2020 } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { expect } from "vitest";

// Plain Ajv on the document itself: the twin's own validator does not get to judge the twin.
const ajv = new Ajv2020({ strict: false, formats: { ...fullFormats, objectId: /^[0-9a-f]{24}$/ } });
ajv.addSchema({ components: celigoApi().document.components }, "celigo");
const validators = new Map();

function validatorOf(schema) {
  const text = JSON.stringify(schema).replaceAll('"#/', '"celigo#/');
  if (!validators.has(text)) validators.set(text, ajv.compile(JSON.parse(text)));
  return validators.get(text);
}

/** The nine operations that Celigo publishes list only its statuses, and leave these to `default`. */
const published = /^\/v1\/(tokenInfo|applications|shared|edi)/;

function holdAgainstDocument(operationId, response, body) {
  const { path, responses } = celigoApi().operations.find(({ id }) => id === operationId);
  const mayDefault = response.status >= 500 || (published.test(path) && [400, 403, 415, 429].includes(response.status));
  const declared = responses[response.status] ?? (mayDefault ? responses.default : undefined);
  const reply = `${operationId} ${response.status} ${JSON.stringify(body)?.slice(0, 300)}`;
  expect(declared, `undeclared: ${reply}`).toBeDefined();
  const type = response.headers.get("content-type")?.split(";")[0];
  expect(body === undefined ? [] : [type], reply).toEqual(Object.keys(declared.content));
  if (body === undefined) return;
  const validate = validatorOf(declared.content[type].schema);
  expect(validate(body) || validate.errors, reply).toBe(true);
}

/** A twin on a virtual clock. Every reply that a test gets from it has been held against the document. */
export async function openTwin(scenario?) {
  const clock = createVirtualClock();
  const mock = await createMock({ scenario, clock });

  async function send(method, path, json?, { token = "test", headers = {}, text = JSON.stringify(json) } = {}) {
    const response = await mock.fetch(new URL(path, mock.url), {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), "content-type": "application/json", ...headers },
      body: text,
    });
    const raw = await response.text();
    const body = response.headers.get("content-type")?.includes("json") ? JSON.parse(raw) : raw || undefined;
    const entry = mock.journal({ after: seen++ }).entries[0];
    if (entry.operationId) holdAgainstDocument(entry.operationId, response, body);
    const problems = body?.errors?.map?.(({ code, field }) => (field ? `${code} ${field}` : code));
    return { status: response.status, headers: response.headers, body, problems, entry };
  }
  let seen = 0;

  async function create(name, json) {
    const { status, body } = await send("POST", `/v1/${name}`, json);
    expect(status, JSON.stringify(body)).toBe(201);
    return body;
  }

  return { mock, clock, send, create, get: async (path) => (await send("GET", path)).body };
}

export const httpConnection = (http = {}) => ({
  name: "Shop",
  type: "http",
  http: { baseURI: "https://shop.example.com", mediaType: "json", ...http },
});

export const nobody = "0".repeat(24);

/** Ids in the `sample` preset. */
export const sample = Object.fromEntries(
  Object.entries({
    integrations: "01",
    connections: "11",
    scripts: "21",
    filedefinitions: "2c",
    exports: "31",
    imports: "41",
    flows: "51",
    disabledFlow: "52",
    jobs: "61",
    ashares: "71",
    dismissed: "72",
    received: "a1",
    rejected: "a2",
  }).map(([name, end]) => [name, `63a1f2c9d4b1e70011a35f${end}`]),
);

export const sampleWith = (data) => ({ data: { accounts: { "*": "sample" }, ...data } });
