import { generateTypes } from "../../spec/dist/generate/index.js";
import { loadApi } from "../../spec/dist/index.js";
import { root } from "../workspace.mjs";

/** The SDK imports no other package of ours, so it holds its own copy of the Celigo document's types. */
export default async function celigoTypes() {
  return { "sdk/src/celigo/generated/schema.ts": generateTypes(await loadApi(`${root}spec/celigo/openapi.yaml`)) };
}
