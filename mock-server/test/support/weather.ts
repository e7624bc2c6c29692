import { createVirtualClock } from "@evenkeel/conformance";
import { createMock, startMock } from "@evenkeel/mock-server";
import { onTestFinished } from "vitest";

const pet = {
  type: "object",
  required: ["name"],
  properties: { id: { type: "integer", readOnly: true }, name: { type: "string" } },
};
const json = (schema, example?) => ({ description: "", content: { "application/json": { schema, example } } });
const one = json(pet, { id: 1, name: "Rex" });
const id = [{ name: "id", in: "path", required: true, schema: { type: "integer" } }];

export const pets = {
  openapi: "3.1.0",
  info: { title: "Pets", version: "1" },
  servers: [{ url: "https://pets.example/v1" }],
  paths: {
    "/pets": {
      get: {
        operationId: "listPets",
        responses: { 200: json({ type: "array", items: pet }, [{ id: 1, name: "Rex" }]) },
      },
      post: { operationId: "addPet", requestBody: json(pet), responses: { 201: one } },
    },
    "/pets/mine": { get: { operationId: "myPet", responses: { 200: one } } },
    "/pets/{id}": {
      parameters: id,
      get: { operationId: "getPet", responses: { 200: one } },
      put: { operationId: "putPet", requestBody: json(pet), responses: { 200: one } },
      delete: { operationId: "deletePet", responses: { 204: { description: "" } } },
    },
    "/search": { post: { operationId: "search", "x-evenkeel-repeat": "safe", responses: { 200: one } } },
  },
};

function caller(send: typeof fetch, url: string) {
  /** `call("POST /v1/pets", { json })` */
  return (line = "GET /v1/pets", { json, token, ...init }: RequestInit & { json?: unknown; token?: string } = {}) => {
    const [method, path] = line.split(" ");
    const headers = {
      ...(json !== undefined && { "content-type": "application/json" }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...init.headers,
    };
    return send(url + path, { method, body: JSON.stringify(json), ...init, headers });
  };
}

/** The pets document in memory, on a virtual clock. */
export async function inMemory(scenario = {}, options = {}) {
  const clock = createVirtualClock();
  const mock = await createMock({ spec: pets, scenario, clock, ...options });
  onTestFinished(() => mock.close());
  const call = caller(mock.fetch, mock.url);
  async function statuses(count: number, ...request: Parameters<typeof call>) {
    const seen: number[] = [];
    while (seen.length < count) seen.push((await call(...request)).status);
    return seen;
  }
  return { mock, clock, call, statuses, last: () => mock.journal().entries.at(-1) };
}

/** The pets document on a real port. */
export async function onPort(options = {}) {
  const mock = await startMock({ spec: pets, ...options });
  onTestFinished(() => mock.close());
  return { mock, call: caller(fetch, mock.url), last: () => mock.journal().entries.at(-1) };
}
