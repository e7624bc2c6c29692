import { loadApi } from "../../spec/dist/index.js";
import { root } from "../workspace.mjs";

/** The Celigo document's operation table as one module, so that the twin starts with a single `JSON.parse`. */
export default async function celigoBundle() {
  const { files: _, ...api } = await loadApi(`${root}spec/celigo/openapi.yaml`);
  // A line for each path, schema and operation keeps a change small.
  const json = JSON.stringify(api).replace(/,(?="\/v1\/|"[A-Z]\w+":\{|\{"id":")/g, ",\n");
  const literal = `\`${json.replace(/[\\`]|\$\{/g, "\\$&")}\``;
  const banner = "// Generated from spec/celigo by `npm run generate`. Do not edit.";
  return { "spec/src/celigo/generated/api.ts": `${banner}\nexport const apiJson: string = ${literal};\n` };
}
