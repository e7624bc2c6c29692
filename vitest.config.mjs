import { defineConfig } from "vitest/config";
import { entries, root } from "./scripts/workspace.mjs";

// Tests import the public entries by name and get the source, so a failure points at a line that can be edited.
const alias = entries().flatMap(({ folder, subpath, target }) => {
  const built = target.default ?? target;
  if (!built.endsWith(".js")) return [];
  const replacement = `${root}${folder}/${built.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts")}`;
  return [{ find: new RegExp(`^@?evenkeel/${subpath}$`), replacement }];
});

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["test/**/*.test.ts", "*/test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "bench/**", "dist/**"],
    // A guard against hangs only: no test asserts on speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: "100%",
    isolate: false,
  },
});
