import { judge } from "evenkeel/conformance";
import { startMock } from "evenkeel/mock-server";
import { createClient } from "./api/index.js";

const scenario = { faults: [{ sequence: [{ status: 429, retryAfter: 1 }] }] };
const mock = await startMock({ spec: "pets.yaml", scenario, port: 0 });
const { data, attempts } = await createClient({ baseUrl: mock.url }).GET("/pets/{id}", { params: { path: { id: 1 } } });
const verdict = judge(mock.journal()).invariants.find(({ name }) => name === "retry-after");
console.log(`${data?.name} after ${attempts} attempts; retry-after ${verdict?.status}`);
await mock.close();
