import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8"));

/** Each package, with those of ours that it may import. */
export const mayImport = {
  spec: [],
  sdk: [],
  "mock-server": ["spec"],
  conformance: ["spec", "sdk", "mock-server"],
  cli: ["spec", "sdk", "mock-server", "conformance"],
};

export const packages = Object.keys(mayImport);

/** Every public entry: `{ folder: "sdk", subpath: "sdk/redis", target: "./dist/redis/index.js" }`. */
export const entries = () =>
  packages.flatMap((folder) =>
    Object.entries(readManifest(folder).exports ?? {}).map(([key, target]) => ({
      folder,
      subpath: folder + key.slice(1),
      target,
    })),
  );
