import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { entries, root } from "../../scripts/workspace.mjs";
import { findProgram } from "./programs.js";

/** Undefined where there is none: `test.skipIf(!chromium)`. */
export const chromium = findProgram("chromium", "chromium-browser", "google-chrome");

/** A page in a real browser that lasts as long as the test. */
export async function openPage() {
  const playwright = await import("playwright-core");
  const browser = await playwright.chromium.launch({ executablePath: chromium });
  onTestFinished(() => browser.close());
  return browser.newPage();
}

/** Bundles a module for the browser, taking our packages from source. A `node:` import fails it. */
export async function bundle(code: string) {
  const { build } = await import("rolldown");
  const entry = fileURLToPath(new URL("entry.js", import.meta.url));
  const ours = {
    name: "ours",
    load: (id: string) => (id === entry ? code : null),
    resolveId(id: string) {
      if (id.startsWith("node:")) throw new Error(`${id} does not exist in a browser.`);
      const found = entries().find(({ subpath }) => id === `@evenkeel/${subpath}`);
      if (!found) return id === entry ? id : null;
      const built = found.target.browser ?? found.target.default ?? found.target;
      return `${root}${found.folder}/${built.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts")}`;
    },
  };
  const { output } = await build({
    input: entry,
    platform: "browser",
    plugins: [ours],
    write: false,
    output: { codeSplitting: false },
  });
  return output[0].code;
}

/** Serves scripts by path, and an empty page anywhere else, as long as the test lasts. Returns the origin. */
export async function serveSite(scripts: Record<string, string> = {}) {
  const server = createServer((request, response) => {
    const script = scripts[request.url ?? ""];
    response.writeHead(200, { "content-type": script === undefined ? "text/html" : "text/javascript" });
    response.end(script ?? "<!doctype html><title>Test</title>");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as { port: number }).port}`;
}
