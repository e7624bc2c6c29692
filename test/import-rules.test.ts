import { expect, test } from "vitest";
import { findBreaches } from "../scripts/import-rules.mjs";

const manifests = {
  sdk: { dependencies: { "openapi-fetch": "1" }, peerDependencies: { ioredis: "1" } },
  "mock-server": { dependencies: { "@evenkeel/spec": "1", "@evenkeel/sdk": "1" } },
  conformance: { dependencies: { "@evenkeel/sdk": "1" } },
};

test.each([
  ["against the direction", { "mock-server/src/a.ts": 'import "@evenkeel/sdk"' }, /may import only spec/],
  ["against it, dynamically", { "sdk/src/a.ts": 'await import("@evenkeel/spec/table")' }, /only third-party/],
  ["into another package by path", { "mock-server/src/a.ts": 'import "../../sdk/src/b.js"' }, /by its name/],
  ["of what is not declared", { "sdk/src/a.ts": 'import "fastify"' }, /does not list it/],
  [
    "of a node: module that the SDK's main entry reaches",
    { "sdk/src/index.ts": 'export * from "./a.js"', "sdk/src/a.ts": 'import "node:crypto"' },
    /^sdk\/src\/a.ts imports node:crypto/,
  ],
  [
    "of the SDK that an invariant reaches",
    { "conformance/src/invariants/a.ts": 'import "../b.js"', "conformance/src/b.ts": 'import "@evenkeel/sdk"' },
    /shares no code/,
  ],
])("an import %s is a breach", (_name, sources, message) => {
  expect(findBreaches(sources, manifests)).toEqual([expect.stringMatching(message)]);
});

test("a subpath may use node: modules and optional peers", () => {
  const sources = {
    "sdk/src/index.ts": 'import "openapi-fetch"',
    "sdk/src/redis/index.ts": 'import "node:crypto"; import "ioredis"; import "../index.js"',
  };
  expect(findBreaches(sources, manifests)).toEqual([]);
});
