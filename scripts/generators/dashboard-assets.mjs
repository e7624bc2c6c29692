import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { root } from "../workspace.mjs";

const folder = "mock-server/src/dashboard";
const STYLES = ["base", "header", "verdict", "chart", "marks"];

const hashOf = (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`;

/** The timeline's script and styles as strings, so that a page can hold them with no file to find at run time. */
export default async function dashboardAssets() {
  const { output } = await build({ input: `${root}${folder}/view/main.ts`, write: false, output: { minify: true } });
  const script = output[0].code;
  const sheets = STYLES.map((name) => readFileSync(`${root}${folder}/styles/${name}.css`, "utf8"));
  const style = sheets.join("").replace(/(\s|\/\*.*?\*\/)+/g, " ");
  const assets = { script, scriptHash: hashOf(script), style, styleHash: hashOf(style) };
  const lines = Object.entries(assets).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
  return {
    [`${folder}/generated/assets.ts`]: `// Generated from ../view and ../styles by \`npm run generate\`.\n${lines.join("")}`,
  };
}
