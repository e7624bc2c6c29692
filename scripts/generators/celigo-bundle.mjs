import { readData } from "../../spec/dist/input/index.js";
import { resolvePointer } from "../../spec/dist/table/index.js";
import { root } from "../workspace.mjs";

const read = (file) => readData(`${root}spec/celigo/${file}`);

/** The files of the Celigo document as one JSON text. */
export async function bundleCeligo() {
  const document = await read("openapi.yaml");
  // The entry lists every part under the name that it has in its own file, so a reference only loses its file name.
  for (const section of [document.paths, ...Object.values(document.components)]) {
    for (const [name, { $ref }] of Object.entries(section)) {
      if ($ref) section[name] = resolvePointer(await read($ref.split("#")[0]), $ref.slice($ref.indexOf("#")));
    }
  }
  return JSON.stringify(document, (key, value) => (key === "$ref" ? value.slice(value.indexOf("#")) : value), 1);
}

/** The document as a module, so that the twin parses no YAML at start and runs in a browser. */
export default async function celigoBundle() {
  const json = await bundleCeligo();
  const literal = `\`${json.replace(/[\\`]|\$\{/g, "\\$&")}\``;
  const banner = "// Generated from spec/celigo by `npm run generate`. Do not edit.";
  return { "spec/src/celigo/generated/document.ts": `${banner}\nexport const documentJson: string = ${literal};\n` };
}
