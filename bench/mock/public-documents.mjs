import { fileURLToPath } from "node:url";

const installed = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

/** The path of each public document that the benchmarks use. --quick leaves out the largest. */
export const publicDocuments = {
  ...(process.argv.includes("--quick") ? {} : { GitHub: installed("@octokit/openapi/generated/api.github.com.json") }),
  Netlify: installed("@netlify/open-api/dist/swagger.json"),
  Blockfrost: installed("@blockfrost/openapi/openapi.yaml"),
  Directus: installed("@directus/specs/dist/openapi.json"),
};
