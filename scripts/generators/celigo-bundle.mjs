import { loadApi } from "../../spec/dist/index.js";
import { root } from "../workspace.mjs";

/** The Celigo document as one module, so that the twin parses no YAML at start and runs in a browser. */
export default async function celigoBundle() {
  const { document } = await loadApi(`${root}spec/celigo/openapi.yaml`);
  const literal = `\`${JSON.stringify(document, null, 1).replace(/[\\`]|\$\{/g, "\\$&")}\``;
  const banner = "// Generated from spec/celigo by `npm run generate`. Do not edit.";
  return { "spec/src/celigo/generated/document.ts": `${banner}\nexport const documentJson: string = ${literal};\n` };
}
