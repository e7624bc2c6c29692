import { loadApi } from "../../spec/dist/index.js";
import { root } from "../workspace.mjs";

/** The operations whose method misleads, so that the client and the twin agree on what is safe to repeat. */
export default async function celigoOperations() {
  const rows = (await loadApi(`${root}spec/celigo/openapi.yaml`)).operations
    .filter(({ repeat }) => repeat)
    .map(({ method, path, repeat }) => `  "${method} ${path}": { repeat: "${repeat}" },\n`);
  const header = "// Generated from spec/celigo by `npm run generate`. Do not edit.";
  return {
    "sdk/src/celigo/generated/operations.ts": `${header}\nexport const operations = {\n${rows.join("")}} as const;\n`,
  };
}
