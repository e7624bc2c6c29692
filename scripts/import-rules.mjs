import { posix } from "node:path";
import ts from "typescript";
import { mayImport } from "./workspace.mjs";

/** Entries whose imports, followed through their own package, must never reach some module. */
const sealed = [
  {
    from: "sdk/src/index.ts",
    forbids: (target) => !target.startsWith("sdk/") && !/^openapi-(fetch|typescript-helpers)$/.test(target),
    why: "the SDK's main entry depends on openapi-fetch alone",
  },
  {
    from: "conformance/src/invariants/",
    forbids: (target) => target.startsWith("@evenkeel/sdk") || target === "@evenkeel/conformance",
    why: "the referee shares no code with the player",
  },
];

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];

/** A file's imports: relative ones as paths from the root, the others as written. */
const importsOf = (path, code) =>
  ts
    .preProcessFile(code)
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith(".") ? posix.join(posix.dirname(path), fileName).replace(/\.js$/, ".ts") : fileName,
    );

function breachOf(folder, target, manifest) {
  const name = packageOf(target);
  if (name === folder || target.startsWith("node:")) return undefined;
  if (name in mayImport || name.startsWith(".")) return "another package is imported by its name, not by a path";
  if (name.startsWith("@evenkeel/") && !mayImport[folder].includes(name.slice("@evenkeel/".length))) {
    return `${folder} may import only ${mayImport[folder].join(", ") || "third-party packages"}`;
  }
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  return name in declared ? undefined : `${folder}/package.json does not list it`;
}

/** One sentence for each import that breaks a rule. `sources` maps paths to code; `manifests`, folders to theirs. */
export function findBreaches(sources, manifests) {
  const graph = new Map(Object.entries(sources).map(([path, code]) => [path, importsOf(path, code)]));
  const breaches = [];
  for (const [path, targets] of graph) {
    const folder = packageOf(path);
    for (const target of targets) {
      const why = breachOf(folder, target, manifests[folder]);
      if (why) breaches.push(`${path} imports ${target}: ${why}.`);
    }
  }
  for (const { from, forbids, why } of sealed) {
    // A Set visits what is added while it is walked.
    const reached = new Set([...graph.keys()].filter((path) => path.startsWith(from)));
    for (const path of reached) {
      for (const target of graph.get(path) ?? []) {
        if (forbids(target)) breaches.push(`${path} imports ${target}: ${why}.`);
        else reached.add(target);
      }
    }
  }
  return breaches;
}
