import { entries, packages, readManifest } from "../workspace.mjs";

const sorted = (pairs) => Object.fromEntries(pairs.toSorted(([a], [b]) => (a < b ? -1 : 1)));

const under = (folder, target) =>
  typeof target === "string"
    ? `./dist/${folder}/${target.slice(2)}`
    : Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, under(folder, inner)]));

/** The root package holds all five, so its exports and dependencies are the sum of theirs. */
export default function rootManifest() {
  const gather = (field) =>
    packages
      .flatMap((folder) => Object.entries(readManifest(folder)[field] ?? {}))
      .filter(([name]) => !name.startsWith("@evenkeel/"));
  const dependencies = sorted(gather("dependencies"));
  const peers = gather("peerDependencies").filter(([name]) => !(name in dependencies));
  const manifest = {
    ...readManifest("."),
    exports: {
      ".": "./dist/sdk/dist/index.js",
      ...sorted(entries().map(({ folder, subpath, target }) => [`./${subpath}`, under(folder, target)])),
      "./package.json": "./package.json",
    },
    dependencies,
    peerDependencies: sorted(peers),
    peerDependenciesMeta: sorted(peers.map(([name]) => [name, { optional: true }])),
  };
  return { "package.json": `${JSON.stringify(manifest, null, 2)}\n` };
}
