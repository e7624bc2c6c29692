// The size of each client's main entry with its dependencies, bundled for a browser, minified and gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";

const entries = {
  Evenkeel: "../sdk/dist/index.js",
  "openapi-fetch (no retries or limits)": "openapi-fetch",
  "ky (no limiter)": "ky",
  "Bottleneck (a limiter alone)": "bottleneck/light.js",
};

console.log("| Client | Minified | Gzipped |\n|---|---|---|");
for (const [name, specifier] of Object.entries(entries)) {
  const bundle = await rolldown({ input: fileURLToPath(import.meta.resolve(specifier)), platform: "browser" });
  const { output } = await bundle.generate({ format: "esm", minify: true });
  const sizes = [Buffer.byteLength(output[0].code), gzipSync(output[0].code, { level: 9 }).length];
  console.log(`| ${name} | ${sizes.map((bytes) => `${(bytes / 1000).toFixed(1)} kB`).join(" | ")} |`);
}
