import { createMock } from "@evenkeel/mock-server";
import { onTestFinished } from "vitest";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema, more = {}) => ({ description: "", content: { "application/json": { schema, ...more } } });
export const object = (properties, required = [], more = {}) => ({ type: "object", properties, required, ...more });
export const text = { type: "string" };
export const whole = { type: "integer" };
export const noContent = { responses: { 204: { description: "" } } };

/** An in-memory mock of a document with these paths. `send` takes a line such as `GET /pets`. */
export async function serve(paths, { schemas = {}, document = {}, ...options } = {}) {
  const spec = { openapi: "3.1.0", info: { title: "Test", version: "1" }, paths, components: { schemas }, ...document };
  const mock = await createMock({ spec, ...options });
  onTestFinished(() => mock.close());

  async function send(line, { json: value, headers = {}, body = undefined } = {}) {
    const [method, path] = line.split(" ");
    const init =
      value === undefined
        ? { headers, body }
        : { headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(value) };
    const response = await mock.fetch(mock.url + path, { method, redirect: "manual", ...init });
    const raw = await response.text();
    const data = raw && response.headers.get("content-type")?.includes("json") ? JSON.parse(raw) : raw;
    const fields = Array.isArray(data?.errors) ? data.errors.map(({ field }) => field).sort() : undefined;
    return { status: response.status, headers: Object.fromEntries(response.headers), data, fields };
  }
  return { ...mock, send };
}
