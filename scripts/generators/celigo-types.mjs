import { generateTypes } from "../../spec/dist/generate/index.js";
import { toApi } from "../../spec/dist/table/index.js";
import { bundleCeligo } from "./celigo-bundle.mjs";

/** The SDK imports no other package of ours, so it holds its own copy of the Celigo document's types. */
export default async function celigoTypes() {
  return { "sdk/src/celigo/generated/schema.ts": generateTypes(toApi(JSON.parse(await bundleCeligo()))) };
}
